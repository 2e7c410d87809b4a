import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { useScratch } from '../support/ledger.js';
import { useProcesses } from '../support/processes.js';

const scratch = useScratch();
const { shinsa, newFolder } = useProcesses();
const [version] = readdirSync('test/fixtures');
const fixture = (name) => `test/fixtures/${version}/${name}`;

async function ran(code, message, ...command) {
  const run = shinsa(...command);
  expect([await run.ended, run.out + run.err]).toEqual([code, expect.stringContaining(message)]);
}

test('a store moves from the embedded database to an outside one and back, and takes a new key on the way', async () => {
  const [first, second, files] = [newFolder(), newFolder(), newFolder()];
  const outside = await scratch.emptyStore();
  const onOutside = { DATABASE_URL: outside.url, SHINSA_KEY_DIR: join(files, 'keys') };
  const saved = ['--checkpoint', fixture('checkpoint.txt'), '--key', readFileSync(fixture('key.txt'), 'utf8')];
  const [there, back] = [join(files, 'there.zip'), join(files, 'back.zip')];

  await ran(0, 'Restored', ['restore', fixture('backup.zip'), '--data', first]);
  await ran(0, 'The backup holds', ['backup', there, '--data', first]);
  expect(statSync(there).mode & 0o777).toBe(0o600);
  await ran(0, 'Restored', ['restore', there], onOutside);
  await ran(1, 'Give only one of them', ['audit', '--data', first], onOutside);
  await ran(1, 'set SHINSA_KEY_DIR', ['rotate-key', '--without-old-key'], { DATABASE_URL: outside.url });
  await ran(0, 'The new key is in', ['rotate-key', '--without-old-key'], onOutside);
  await ran(1, 'An existing file is never replaced', ['backup', there], onOutside);
  await ran(0, 'The backup holds', ['backup', back], onOutside);
  await ran(0, 'All that the saved checkpoint covers is still there', [
    'restore',
    back,
    '--data',
    second,
    ...saved.slice(0, 2),
  ]);
  expect(readdirSync(files).sort()).toEqual(['back.zip', 'keys', 'there.zip']);

  await ran(1, 'nothing but the database vouches for it', ['audit', ...saved], onOutside);
  await outside.pool.query("UPDATE projects SET name = 'other'");
  await ran(1, 'differs from the events in name', ['audit'], onOutside);
}, 180_000);
