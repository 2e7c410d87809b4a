import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { zipSync } from 'fflate';
import { ZipFile } from 'yazl';
import { readAtMost } from '#ledger';
import { openZip } from '#runtime';
import { listZip } from './zip.js';

const folder = mkdtempSync(join(tmpdir(), 'shinsa-zip-'));
afterAll(() => rmSync(folder, { recursive: true }));

const REFUSED = 'refused';

/** Beyond ASCII, the two readers spell a name of unknown code page differently. */
async function contents(files) {
  const read = [];
  for (const { name, disguise, open } of files) {
    const content = disguise ? REFUSED : await readAtMost(open(), 1e6).then(String, () => REFUSED);
    read.push([name.replace(/[^ -~]/g, '?'), content]);
  }
  return read;
}

const inBrowser = (bytes) => listZip(new Blob([bytes])).then(contents, () => REFUSED);

function inNode(bytes) {
  const path = join(folder, 'archive.zip');
  writeFileSync(path, bytes);
  return openZip(path).then(
    ({ files, close }) => contents(files).finally(close),
    () => REFUSED,
  );
}

function archive(forceZip64Format) {
  const zip = new ZipFile();
  const options = { forceZip64Format, forceDosTimestamp: true, mtime: new Date(2026, 0) };
  zip.addBuffer(Buffer.from('abcabcabcabc'), 'a', options);
  zip.addBuffer(Buffer.from('b'), 'b', { ...options, compress: false });
  zip.end({ forceZip64Format });
  return buffer(zip.outputStream);
}

test.each([false, true])('with any byte changed, it reads no more than Node does (zip64: %s)', async (zip64) => {
  const whole = await archive(zip64);
  expect(await inBrowser(whole)).toEqual([
    ['a', 'abcabcabcabc'],
    ['b', 'b'],
  ]);
  let accepted = 0;
  for (let at = 0; at < whole.length; at++) {
    for (const mask of [0x01, 0xff]) {
      const bytes = Buffer.from(whole);
      bytes[at] ^= mask;
      const read = await inBrowser(bytes);
      if (read === REFUSED) continue;
      expect([at, mask, read]).toEqual([at, mask, await inNode(bytes)]);
      accepted++;
    }
  }
  expect(accepted).toBeGreaterThan(0);
});

test('an entry that swells beyond its declared size gives none of the excess', async () => {
  const bytes = Buffer.from(zipSync({ bomb: new Uint8Array(2_000_000) }));
  bytes.writeUInt32LE(10, bytes.lastIndexOf('PK\x01\x02') + 24);
  const [file] = await listZip(new Blob([bytes]));
  await expect(readAtMost(file.open(), 10)).rejects.toThrow('longer than the archive declares');
});

test('it refuses bytes after the end, and a directory of too many entries', async () => {
  const bytes = await archive(true);
  await expect(listZip(new Blob([bytes, 'x']))).rejects.toThrow('bytes follow');
  bytes.writeUInt32LE(100_001, bytes.indexOf('PK\x06\x06') + 32);
  await expect(listZip(new Blob([bytes]))).rejects.toThrow('more than 100000 entries');
});
