import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { sha256 } from '#ledger';
import { auditStore, lastCheckpoints, restore } from '#store';
import { tablesIn } from '../../libs/store/src/backup/archive.js';
import { allSealed, record, useScratch } from '../support/ledger.js';
import { useSystem } from '../support/system.js';
import { calculated, newProject, passing, readyToApprove, verdict } from '../support/work.js';

const system = useSystem({ worker: false });
const scratch = useScratch();
let archive;

beforeAll(async () => {
  const stop = await system.startWorker();
  const work = await readyToApprove(system);
  await system.reviewer.post(`${work.review}/decision`, verdict('approved', work, { reason: '改行\n"\\ 𠮷\u2028' }));
  await calculated(system.designer, passing(['files', randomBytes(2_200_000), 'large.bin']));
  await allSealed(system.store);
  await stop();
  await record(system.store);
  archive = await scratch.backup(system.store);
});

async function contents({ pool }) {
  const { rows } = await pool.query(
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename !~ '^_'",
  );
  const digest = async (name) => (await pool.query(`SELECT md5(t::text) FROM ${name} AS t ORDER BY 1`)).rows;
  return Object.fromEntries(await Promise.all(rows.map(async ({ tablename }) => [tablename, await digest(tablename)])));
}

function written(bytes) {
  const path = scratch.path();
  writeFileSync(path, bytes);
  return path;
}

/** With `mend`, the manifest is made to match. */
function edited(name, edit, mend = false) {
  const files = unzipSync(readFileSync(archive));
  files[name] = Buffer.from(edit(Buffer.from(files[name]).toString()));
  const manifest = JSON.parse(Buffer.from(files['manifest.json']).toString());
  if (mend) manifest.tables.find((table) => name === `tables/${table.name}.jsonl`).sha256 = sha256(files[name]);
  return written(zipSync({ ...files, 'manifest.json': Buffer.from(JSON.stringify(manifest)) }, { level: 0 }));
}

function withManifest(change) {
  return edited('manifest.json', (text) => JSON.stringify({ ...JSON.parse(text), ...change(JSON.parse(text)) }));
}

test('every table comes back row for row, into a new database or a migrated one', async () => {
  const original = await contents(system.store);
  for (const store of [await scratch.emptyStore(), await scratch.migratedStore()]) {
    expect(await restore(store, archive)).toMatchObject({ findings: [], unsealed: 1 });
    expect(await contents(store)).toEqual(original);
  }
});

test('the schema has nothing that a backup would miss: no sequence, foreign key or partitioned table', async () => {
  expect(
    await system.sql(`
      SELECT relname FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relkind NOT IN ('r', 'i', 'v')
      UNION ALL SELECT conname FROM pg_constraint WHERE connamespace = 'public'::regnamespace AND contype = 'f'`),
  ).toEqual([]);
});

test('the private key is not in the archive, and so not in the database', () => {
  const file = readdirSync(system.keys).find((name) => name.endsWith('.key'));
  const seed = Buffer.from(readFileSync(join(system.keys, file), 'utf8').trim().slice(-44), 'base64');
  const all = Buffer.concat(Object.values(unzipSync(readFileSync(archive))));
  expect([seed.toString('base64'), seed.toString('hex', 1)].filter((form) => all.includes(form))).toEqual([]);
});

test('a store that is not empty is refused, and left as it is', async () => {
  const store = await scratch.migratedStore();
  await record(store);
  const before = await contents(store);
  await expect(restore(store, archive)).rejects.toThrow('is not empty');
  expect(await contents(store)).toEqual(before);
});

test('a damaged archive leaves not even a table, and the right one can follow', async () => {
  const bytes = readFileSync(archive);
  const middle = bytes.length >> 1;
  const store = await scratch.emptyStore();
  for (const [path, message] of [
    [scratch.path(), 'ENOENT'],
    [written(bytes.subarray(0, -100)), 'damaged or unreadable'],
    [written(bytes.with(middle, bytes[middle] ^ 1)), 'tables/file_chunks.jsonl'],
    [edited('tables/passwords.jsonl', (text) => text.replace('argon2', 'argon3')), 'tables/passwords.jsonl'],
    [edited('tables/unsealed_events.jsonl', () => ''), 'tables/unsealed_events.jsonl'],
    [edited('manifest.json', (text) => text.replace('_init', '_future')), 'that this release does not'],
    [edited('tables/events.jsonl', (text) => text.replace('試験ビル', '別のビル'), true), 'does not pass the audit'],
    [edited('tables/result_blocks.jsonl', (text) => text.replace(',pass,', ',fail,'), true), 'does not pass the audit'],
  ]) {
    await expect(restore(store, path)).rejects.toThrow(message);
    expect(await tablesIn(store.pool)).toEqual([]);
  }
  expect((await restore(store, archive)).findings).toEqual([]);
});

test('a manifest cannot have data left out', async () => {
  const store = await scratch.emptyStore();
  const leftOut = ({ readModels }) => ({ readModels: [...readModels, 'passwords'] });
  const unlisted = ({ tables }) => ({ tables: tables.filter(({ name }) => name !== 'passwords') });
  const { 'tables/passwords.jsonl': _, ...others } = unzipSync(
    readFileSync(withManifest((manifest) => ({ ...leftOut(manifest), ...unlisted(manifest) }))),
  );
  for (const [path, message] of [
    [withManifest(() => ({ migrations: [] })), 'its migrations'],
    [withManifest(leftOut), 'passwords'],
    [withManifest(unlisted), 'passwords'],
    [written(zipSync(others, { level: 0 })), 'passwords'],
    [withManifest(({ tables }) => ({ tables: [...tables, { ...tables[0], name: 'other' }] })), 'other'],
    [edited('manifest.json', (text) => text.replace('"secret_hash"', '"other"')), 'access_keys'],
  ]) {
    await expect(restore(store, path)).rejects.toThrow(new RegExp(`manifest.json: .*${message}`));
  }
});

test('rendered PDFs are left out', async () => {
  const store = await scratch.migratedStore();
  await store.pool.query("INSERT INTO renderings VALUES (gen_random_uuid(), 'pdf', now() + interval '1 day')");
  expect((await contents(await scratch.restored(await scratch.backup(store)))).renderings).toEqual([]);
});

test('a backup and an audit among commands and sealing are consistent', async () => {
  const stop = await system.startWorker();
  let busy = true;
  const writers = [1, 2].map(async () => {
    while (busy) await newProject(system.designer);
  });
  const [path, live] = await Promise.all([scratch.backup(system.store), auditStore(system.store)]).finally(
    () => (busy = false),
  );
  await Promise.all(writers);
  await newProject(system.designer);
  await allSealed(system.store);
  await stop();
  expect(live.findings).toEqual([]);
  const [later] = await lastCheckpoints(system.store.pool);
  const store = await scratch.emptyStore();
  await expect(restore(store, path, later)).rejects.toThrow('does not pass the audit');
  expect((await restore(store, path)).findings).toEqual([]);
});
