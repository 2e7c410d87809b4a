import './worker-globals.js';
import { examine, type Job } from './examine.js';

addEventListener('message', ({ data }: MessageEvent<Job>) => {
  examine(data).then(postMessage, reportError);
});
