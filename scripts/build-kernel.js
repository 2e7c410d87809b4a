// Compiles the solver's AssemblyScript into a TypeScript module, so that the library loads it without reading a file.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const SOURCE = 'libs/frame/kernel/panels.ts';
const MODULE = 'libs/frame/src/generated/kernel.ts';
// Relaxed SIMD and fast maths stay off: they would let the last digit differ between processors.
const OPTIONS = '-O3 --enable simd --runtime stub --importMemory --noExportMemory --noAssert'.split(' ');

const inputs = [SOURCE, 'scripts/build-kernel.js', 'node_modules/assemblyscript/package.json'];
const hash = inputs.reduce((sum, path) => sum.update(readFileSync(path)), createHash('sha256')).digest('hex');
const header = `// Generated from ${SOURCE} by scripts/build-kernel.js: ${hash}\n`;

if (!existsSync(MODULE) || !readFileSync(MODULE, 'utf8').startsWith(header)) {
  console.error('shinsa: 解析カーネル / solver kernel');
  const { main } = await import('assemblyscript/asc');
  let bytes;
  const io = { stderr: process.stderr, writeFile: (_, contents) => void (bytes = contents) };
  const { error } = await main([SOURCE, '--outFile', 'kernel.wasm', ...OPTIONS], io);
  if (error) throw error;
  mkdirSync(dirname(MODULE), { recursive: true });
  writeFileSync(MODULE, `${header}export const KERNEL = new Uint8Array([${bytes.join()}]);\n`);
}
