import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { zipSync } from 'fflate';
import { signingKey } from '#ledger';
import { verify } from '../../apps/cli/src/verify/verify.js';
import { examine } from '../../apps/web/src/audit/verifier/examine.js';
import { unzipped } from '../support/bundles.js';
import { useScratch } from '../support/ledger.js';
import { useProcesses } from '../support/processes.js';

const scratch = useScratch();
const { shinsa } = useProcesses();

const EXIT_CODES = { sound: 0, unsound: 1, 'no-zip': 2, 'no-key': 2 };

/** The web app reads archives with other code, and must come to the same answer in every case here. */
async function verified(bytes, options) {
  const path = scratch.path();
  writeFileSync(path, bytes);
  let output = '';
  const write = jest.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((output += text)));
  const code = await verify(path, options).finally(() => write.mockRestore());
  const { kind } = await examine({ archive: new Blob([bytes]), key: options.key.trim() });
  expect(EXIT_CODES[kind]).toBe(code);
  return [code, output];
}

/** Info-ZIP's Unicode path, which `unzip` prefers to the entry's own name. */
function alias(raw, name) {
  const head = Buffer.of(1, 0, 0, 0, 0);
  head.writeUInt32LE(crc32(Buffer.from(raw, 'latin1')), 1);
  return { extra: { 0x7075: Buffer.concat([head, Buffer.from(name)]) } };
}

const inBytes = (bytes, change) => Buffer.from(change(Buffer.from(bytes).toString('latin1')), 'latin1');

const says = (code, text) => [code, expect.stringContaining(text)];

describe.each(readdirSync('test/fixtures'))('the bundle that version %s made', (version) => {
  const path = `test/fixtures/${version}/bundle.zip`;
  const key = readFileSync(`test/fixtures/${version}/key.txt`, 'utf8');
  const files = unzipped(readFileSync(path));
  const attachment = Object.keys(files).find((name) => name.endsWith('.pdf'));
  const zipped = (changes, level = 1) => Buffer.from(zipSync({ ...files, ...changes }, { level }));

  test('verifies with no database, and says what that proves and what a replay finds', async () => {
    const run = shinsa(['verify', path, '--key', key, '--replay']);
    expect([await run.ended, run.err]).toEqual([0, '']);
    expect(run.out).toMatch(/is sound[^]*Proved:[^]*Not proved: that the decision still stands[^]*Replay/);
  });

  test('is replayed against the checks that came later, leaving out those that do not apply', async () => {
    const [, output] = await verified(zipped(), { key, replay: true });
    expect(output).not.toMatch(/- → not_applicable|→ (fail|alert)/);
    if (version === '0.1.0') expect(output).toMatch(/did not make:\n[^]* {2}pass: \S+ × \d+/);
  });

  test('verifies when zipped again in another way, or with another README', async () => {
    const reversed = Object.entries(files).reverse();
    const shiftJis = '\x8f\xd8\x8b\x92/';
    const fromWindows = reversed.map(([name, bytes]) => [
      `SJIS/${name}`,
      [bytes, alias(shiftJis + name, `証拠/${name}`)],
    ]);
    const under = (prefix) => Object.fromEntries(reversed.map(([name, bytes]) => [prefix + name, bytes]));
    for (const bytes of [
      zipSync({ 'events/': new Uint8Array(), ...under('') }, { level: 0 }),
      zipSync(under('./'), { level: 9 }),
      zipSync(under('証拠/')),
      zipped({ 'README.txt': [Buffer.from('other'), alias('README.txt', 'README.txt')] }),
      inBytes(zipSync(Object.fromEntries(fromWindows)), (text) => text.replaceAll('SJIS/', shiftJis)),
    ]) {
      expect(await verified(bytes, { key })).toEqual(says(0, 'is sound'));
    }
  });

  test('is not sound with a changed file, or under another key', async () => {
    const changed = zipped({ [attachment]: Buffer.from('other') });
    expect(await verified(changed, { key })).toEqual([1, expect.stringMatching(`${attachment} \\(.+\\.pdf\\): `)]);
    for (const wrong of [signingKey('other', Buffer.alloc(32)).line, `x${key}`]) {
      expect(await verified(zipped(), { key: wrong })).toEqual(says(1, 'checkpoint.txt: '));
    }
  });

  test('is not sound with a name twice, a path that leads out, a link, or a file that swells', async () => {
    const twice = zipped({ 'decisioX.json': files['decision.json'] }, 0)
      .toString('latin1')
      .replaceAll('decisioX', 'decision');
    const link = [files[attachment], { os: 3, attrs: 0o120777 << 16 }];
    for (const [bytes, message] of [
      [Buffer.from(twice, 'latin1'), 'is in the archive twice'],
      [zipped({ '../../outside\n': Buffer.from('x') }), '../../outside\\u000a: '],
      [zipped({ [attachment]: link }), 'a symbolic link'],
      [zipped({ 'proofs/decision.json': Buffer.alloc(5_000_000) }), 'longer than'],
    ]) {
      expect(await verified(bytes, { key })).toEqual(says(1, message));
    }
  });

  test('is not sound with an entry that only poses as the README or a folder', async () => {
    const { 'README.txt': forged, ...record } = files;
    const link = { os: 3, attrs: 0o120777 << 16 };
    for (const [bytes, message] of [
      [zipped({ 'README.txt': [forged, link] }), 'a symbolic link'],
      [zipped({ 'README.txt': [forged, alias('README.txt', 'decision.json')] }), 'two names'],
      [zipSync({ ...record, 'approval.pdf': [forged, alias('approval.pdf', 'README.txt')] }), 'two names'],
      [inBytes(zipped(), (text) => text.replace('README.txt', 'forged.pdf')), 'two names'],
      [
        inBytes(zipped({ 'a-folder/': new Uint8Array() }), (text) => text.replace('a-folder/', 'added.pdf')),
        'two names',
      ],
    ]) {
      expect(await verified(bytes, { key })).toEqual(says(1, message));
    }
  });

  test.each([2n ** 40n, 2n ** 64n - 1n])('is unreadable when its zip64 locator points to %d', async (offset) => {
    const locator = Buffer.from('504b0607' + '00'.repeat(12) + '01000000', 'hex');
    locator.writeBigUInt64LE(offset, 8);
    const whole = zipped();
    const bytes = Buffer.concat([whole.subarray(0, -22), locator, whole.subarray(-22)]);
    expect(await verified(bytes, { key })).toEqual(says(2, 'it points beyond its own end'));
  });

  test('is unreadable when it is cut short or no zip, or the key is no key', async () => {
    for (const bytes of ['', 'text', readFileSync(path).subarray(0, -30)]) {
      expect(await verified(bytes, { key })).toEqual(says(2, 'cannot be read as a zip archive'));
    }
    expect(await verified(zipped(), { key: 'key.txt' })).toEqual(says(2, '--key must be'));
  });
});
