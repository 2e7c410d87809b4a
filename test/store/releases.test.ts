import { readdirSync, readFileSync } from 'node:fs';
import { bundleFiles, lastCheckpoints, restore } from '#store';
import { faultsIn } from '../support/bundles.js';
import { useScratch } from '../support/ledger.js';

const scratch = useScratch();
const versions = readdirSync('test/fixtures');
const fixture = (version, name) => `test/fixtures/${version}/${name}`;
const text = (version, name) => readFileSync(fixture(version, name), 'utf8');

test.each(versions)('the backup that version %s made restores, and still gives sound bundles', async (version) => {
  const store = await scratch.emptyStore();
  const key = text(version, 'key.txt').trim();
  const report = await restore(store, fixture(version, 'backup.zip'), { note: text(version, 'checkpoint.txt'), key });
  expect(Math.min(report.events, report.results, report.files)).toBeGreaterThan(0);
  const [checkpoint] = await lastCheckpoints(store.pool);
  const { rows } = await store.pool.query(
    "SELECT hash FROM events JOIN log_leaves USING (stream, version) WHERE type ~ '^review-(approved|rejected)$' AND position < $1",
    [checkpoint.size],
  );
  expect(rows.length).toBeGreaterThan(0);
  for (const { hash } of rows) {
    const files = {};
    for (const { name, open } of await bundleFiles(store.pool, hash, checkpoint)) {
      files[name] = Buffer.alloc(0);
      for await (const piece of open()) files[name] = Buffer.concat([files[name], Buffer.from(piece)]);
    }
    expect(await faultsIn(files, key)).toEqual([]);
  }
});
