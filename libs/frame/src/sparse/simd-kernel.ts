// `npm run build` makes this module, and so does `node scripts/build-kernel.js` alone.
import { KERNEL } from '../generated/kernel.js';
import { type KernelMaker, plainKernel } from './kernel.js';

/** The little that is used of it. TypeScript declares it only for browsers. */
declare const WebAssembly:
  | {
      validate(bytes: Uint8Array): boolean;
      Module: new (bytes: Uint8Array) => object;
      Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
      Instance: new (
        module: object,
        imports: object,
      ) => { exports: Record<'update' | 'eliminate', (...numbers: number[]) => void> };
    }
  | undefined;

const PAGE = 65_536;

let compiled: object | undefined;

/** The kernel in WebAssembly, or the plain one where the engine has no SIMD. Their answers are the same. */
export const simdKernel: KernelMaker = (storage, mostRows) => {
  if (typeof WebAssembly === 'undefined' || !(compiled ?? WebAssembly.validate(KERNEL)))
    return plainKernel(storage, mostRows);
  compiled ??= new WebAssembly.Module(KERNEL);
  const rowsAt = 8 * storage;
  const columnsAt = rowsAt + 4 * mostRows;
  const memory = new WebAssembly.Memory({ initial: Math.ceil((columnsAt + 4 * mostRows) / PAGE) });
  const { update, eliminate } = new WebAssembly.Instance(compiled, { env: { memory } }).exports;
  return {
    values: new Float64Array(memory.buffer, 0, storage),
    targetRows: new Int32Array(memory.buffer, rowsAt, mostRows),
    targetColumns: new Int32Array(memory.buffer, columnsAt, mostRows),
    update: update.bind(undefined, rowsAt, columnsAt),
    eliminate,
  };
};
