import '../jitless.js';
import type { Data } from '#intake';
import { check } from './check.js';

addEventListener('message', ({ data }: MessageEvent<Data>) => {
  postMessage(check(data));
});
