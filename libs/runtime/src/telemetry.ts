import { EventEmitter } from 'node:events';

interface Happenings {
  /** `route` is the pattern, never the address as typed. */
  requestAnswered: [method: string, route: string | undefined, status: number, seconds: number];
  jobFailed: [job: string];
  runFailed: [cause: string];
  analysisFailed: [cause: string];
  sealingFailed: [cause: 'refused' | 'error'];
}

/** What this process's metrics count. While they are off, nobody listens. */
export const telemetry = new EventEmitter<Happenings>();
