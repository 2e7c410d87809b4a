import type { Job, Outcome } from './examine.js';

/** Verifies on a thread of its own, which ends with the answer or the signal. Nothing is sent anywhere. */
export function examineInWorker(job: Job, signal: AbortSignal): Promise<Outcome> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Outcome>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Outcome>) => {
      resolve(data);
    };
    worker.onerror = signal.onabort = (event: Event) => {
      reject(new Error(event instanceof ErrorEvent ? event.message : event.type));
    };
    worker.postMessage(job);
  }).finally(() => {
    worker.terminate();
  });
}
