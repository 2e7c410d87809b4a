import { execFileSync, spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { packagePath } from '#runtime';
import type { Rig } from './rig.js';

/** The lower triangle of K by columns, and b. */
export interface Equations {
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly values: Float64Array;
  readonly load: Float64Array;
}

/** One ordering, factorisation and solution. `work` is b · x, by which two answers are compared. */
export interface Solved {
  readonly ms: number;
  readonly operations: number;
  readonly entries: number;
  readonly work: number;
}

/** Compiles and starts the peer on one thread. Its bare environment lets OpenBLAS choose the processor's own kernel. */
export function startCholmod(
  rig: Rig,
  { starts, rows, values, load }: Equations,
): () => Promise<Solved & { kernel: string }> {
  const [program, matrix] = [join(rig.folder, 'cholmod'), join(rig.folder, 'matrix')];
  const source = packagePath('bench', 'programs', 'cholmod.c');
  try {
    execFileSync('cc', ['-O2', '-I/usr/include/suitesparse', source, '-o', program, '-lcholmod', '-lopenblas']);
  } catch (cause) {
    throw new Error('This benchmark needs: apt-get install gcc libsuitesparse-dev libopenblas-dev', { cause });
  }
  const arrays = [Int32Array.of(load.length, values.length), starts, rows, values, load];
  writeFileSync(matrix, Buffer.concat(arrays.map(({ buffer }) => Buffer.from(buffer))));

  const env = { OPENBLAS_NUM_THREADS: '1', OMP_THREAD_LIMIT: '1' };
  const child = spawn(program, [matrix], { env, stdio: ['pipe', 'pipe', 'inherit'] });
  rig.onEnd(() => child.kill());
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return async () => {
    child.stdin.write('\n');
    const line = await lines.next();
    if (line.done) throw new Error('CHOLMOD did not solve the equations.');
    const [ms, operations, entries, work, kernel = '?'] = line.value.split(' ');
    return { ms: Number(ms), operations: Number(operations), entries: Number(entries), work: Number(work), kernel };
  };
}
