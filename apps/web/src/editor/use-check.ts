import { useEffect, useRef, useState } from 'react';
import type { Data } from '#intake';
import type { Calculated, Check } from './check.js';

const PAUSE_MS = 200;

export interface Checking {
  /** Only `valid` says that `calculated` is of the design as it stands. */
  readonly state: 'working' | 'invalid' | 'valid' | 'broken';
  /** The latest answer, which stays on show until the next. */
  readonly check?: Check;
  readonly calculated?: Calculated;
  readonly retry: () => void;
}

interface Answered extends Pick<Checking, 'check' | 'calculated'> {
  readonly of?: Data;
  readonly isBroken?: boolean;
}

/** Checks the design off the page's thread whenever the typing pauses. */
export function useCheck(design: Data): Checking {
  const [answered, setAnswered] = useState<Answered>({});
  const idle = useRef<Worker>(undefined);
  const isAnswered = answered.of === design;

  useEffect(() => {
    if (isAnswered) return undefined;
    let busy: Worker | undefined;
    const timer = setTimeout(() => {
      const worker = (busy =
        idle.current ?? new Worker(new URL('./check.worker.ts', import.meta.url), { type: 'module' }));
      idle.current = undefined;
      worker.onmessage = ({ data }: MessageEvent<Check>) => {
        [idle.current, busy] = [worker, undefined];
        setAnswered((before) => ({ of: design, check: data, calculated: data.calculated ?? before.calculated }));
      };
      worker.onerror = (event) => {
        event.preventDefault();
        setAnswered(({ calculated }) => ({ of: design, isBroken: true, calculated }));
      };
      worker.postMessage(design);
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      // Its answer would be about a design that is gone.
      busy?.terminate();
    };
  }, [design, isAnswered]);
  useEffect(
    () => () => {
      idle.current?.terminate();
      idle.current = undefined;
    },
    [],
  );

  const { check, calculated, isBroken } = answered;
  const outcome = check?.calculated ? 'valid' : 'invalid';
  return {
    state: isAnswered ? (isBroken ? 'broken' : outcome) : 'working',
    check,
    calculated,
    retry: () => {
      setAnswered({ calculated });
    },
  };
}
