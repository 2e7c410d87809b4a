// The real analysis of a model that ends in a comment naming a folder. Each call leaves a mark in the folder's file
// `calls`, and has the fault that its file `fault` names, if there is one.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import analyse, { pack } from '../../dist/apps/worker/src/analyse/thread.js';

const FAULTS = {
  throw: () => {
    throw new Error('the solver broke');
  },
  swell: () => {
    for (const held = []; ;) held.push(Array.from({ length: 100_000 }, (_, index) => ({ index })));
  },
  wait: (task, file) => {
    task.port.postMessage({ part: task.request.part, step: 'periods', done: 0.4 });
    while (existsSync(file)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  },
  /** Gets one member's force wrong, which no clause reads. */
  err: (task) => {
    const [part, ...members] = Buffer.from(analyse(task).bytes).toString().trim().split('\n').map(JSON.parse);
    members[0].cases.Kx.axialKN += 1;
    return pack({ ...part, members });
  },
};

export default function faulty(task) {
  const [, folder] = /<!-- ([^<]*) -->$/.exec(Buffer.from(task.file.bytes).toString());
  appendFileSync(join(folder, 'calls'), '.');
  const file = join(folder, 'fault');
  return (existsSync(file) && FAULTS[readFileSync(file, 'utf8')](task, file)) || analyse(task);
}
