import { useEffect, useRef, useState } from 'react';
import { upload } from '../api/upload.js';

export interface Sending {
  /** From 0 to 1, while a form is on its way. */
  readonly sent: number | undefined;
  readonly wasCancelled: boolean;
  /** Gives undefined if it was cancelled. */
  readonly send: <Output>(path: string, form: () => FormData | Promise<FormData>) => Promise<Output | undefined>;
  readonly cancel: () => void;
}

/** One upload at a time. Leaving the page cancels it. */
export function useSending(): Sending {
  const [sent, setSent] = useState<number>();
  const [wasCancelled, setCancelled] = useState(false);
  const current = useRef<AbortController>(undefined);
  useEffect(() => () => current.current?.abort(), []);
  return {
    sent,
    wasCancelled,
    cancel: () => current.current?.abort(),
    async send<Output>(path: string, form: () => FormData | Promise<FormData>) {
      const { signal } = (current.current = new AbortController());
      setCancelled(false);
      setSent(0);
      try {
        const parts = await form();
        signal.throwIfAborted();
        return await upload<Output>(path, parts, { signal, onProgress: setSent });
      } catch (error) {
        if (!signal.aborted) throw error;
        setCancelled(true);
        return undefined;
      } finally {
        setSent(undefined);
      }
    },
  };
}
