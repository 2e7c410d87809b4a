import type { Run } from './types.js';

export const isUnfinished = (run: Run | undefined): boolean => run?.status === 'queued' || run?.status === 'running';
