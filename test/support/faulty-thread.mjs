// The real calculation, unless the design's name is that of a fault. A name "FAULT:FILE" has it while FILE exists.
import { existsSync, rmSync } from 'node:fs';
import calculate from '../../dist/apps/worker/src/calculate/thread.js';

export { planStoredDesign } from '../../dist/apps/worker/src/calculate/thread.js';

const spinWhile = (condition) => {
  while (condition()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
};

const FAULTS = {
  throw: () => {
    throw new Error('the engine broke');
  },
  refuse: () => calculate({ design: new TextEncoder().encode('{}') }),
  exit: () => process.exit(1),
  hang: () => spinWhile(() => true),
  wait: (file) => spinWhile(() => existsSync(file)),
  once: (file) => {
    rmSync(file);
    process.exit(1);
  },
};

export default function faulty(task) {
  const [fault, file] = JSON.parse(new TextDecoder().decode(task.design)).name.split(':');
  if (file === undefined || existsSync(file)) FAULTS[fault]?.(file);
  return calculate(task);
}
