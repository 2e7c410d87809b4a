import { cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { openCheckpoint, parseCheckpoint, parseVerifierKey, provesConsistency } from '#ledger';
import {
  auditStore,
  consistencyProof,
  lastCheckpoints,
  NotSealed,
  restore,
  rotateKey,
  Sealer,
  untilSealed,
} from '#store';
import { endorse } from '../../libs/store/src/ledger/endorsement.js';
import { Streams } from '../../libs/store/src/events/streams.js';
import { exportStreams } from '../../libs/store/src/ledger/journals.js';
import { addLeaves } from '../../libs/store/src/ledger/leaves.js';
import { MACHINE, record, useScratch } from '../support/ledger.js';

const scratch = useScratch();
let store, keys, sealer;

beforeEach(async () => {
  [store, keys] = [await scratch.migratedStore(), scratch.path()];
  sealer = new Sealer(store, keys);
});

const newest = async (of = store) => (await lastCheckpoints(of.pool))[0];
const rows = async (text, of = store) => (await of.pool.query(text)).rows;
const inKeys = (ending) =>
  readdirSync(keys)
    .filter((name) => name.endsWith(ending))
    .map((name) => join(keys, name));

const faultsAt = async (of, saved?) => (await auditStore(of, saved)).findings.map(({ where }) => where);

async function sealMore(count, of = store) {
  await record(of, count);
  await new Sealer(of, keys).seal();
}

async function expectSound(events) {
  expect(await auditStore(store)).toMatchObject({ events, unsealed: 0, findings: [], newest: { size: events } });
}

test('sealers that start and run at once make one key, and seal each event once', async () => {
  let writing = true;
  const writers = Promise.all(
    [1, 2, 3].map(async (writer) => {
      const decide = () => [1, 2].map(() => ({ type: 'export-recorded', data: { kind: 'test', subject: {} } }));
      for (let count = 0; count < 20; count++) await store.exports.execute(`${writer}`, { actor: MACHINE, decide });
    }),
  ).finally(() => (writing = false));
  const sealers = [1, 2, 3].map(async () => {
    for (const own = new Sealer(store, keys); writing;) await own.seal();
  });
  await Promise.all([writers, ...sealers]);
  await sealer.seal();
  await expectSound(120);
  expect(inKeys('.key').map((file) => statSync(file).mode & 0o777)).toEqual([0o600]);
  const last = parseCheckpoint((await newest()).note);
  for (const { note } of await rows('SELECT note FROM checkpoints WHERE size > 0')) {
    const earlier = parseCheckpoint(note);
    expect(provesConsistency(earlier, last, await consistencyProof(store.pool, earlier.size, last.size))).toBe(true);
  }
});

test('an event that commits late is sealed after those that overtook it', async () => {
  const late = await store.pool.connect();
  await late.query('BEGIN');
  // The stream's own statement, held open on one connection.
  const onLate = { query: (statement) => late.query(statement), connect: () => onLate, release() {} };
  const held = new Streams({ pool: onLate }, exportStreams, () => {});
  const [{ hash }] = await record({ exports: held });
  await sealMore(2);
  await expect(untilSealed(store.pool, hash, 0)).rejects.toThrow(NotSealed);
  await late.query('COMMIT').finally(() => late.release());
  await sealer.seal();
  expect(await untilSealed(store.pool, hash, 0)).toMatchObject({ index: 2, checkpoint: { size: 3 } });
});

test.each([
  ['before it remembers the head', async () => undefined],
  ['after it remembers the head', (remember) => remember()],
])('a sealer that dies %s is followed by one that goes on', async (_, lastAct) => {
  await sealMore(1);
  await record(store, 2);
  const remember = sealer.keys.remember.bind(sealer.keys);
  sealer.keys.remember = async (...turn) => {
    await lastAct(() => remember(...turn));
    throw new Error('died');
  };
  await expect(sealer.seal()).rejects.toThrow('died');
  expect(await auditStore(store)).toMatchObject({
    newest: { size: 1 },
    unsealed: 2,
    unsigned: { from: 1, to: 2 },
    findings: [],
  });
  await sealMore(0);
  await expectSound(3);
});

test('an older database is not signed, however it grows, until a new key begins a new origin', async () => {
  await sealMore(2);
  const backup = await scratch.backup(store);
  await sealMore(2);
  const signed = await newest();
  const older = await scratch.restored(backup);
  await expect(sealMore(0, older)).rejects.toThrow('has signed a log of 4 events, and the database has 2');
  await expect(sealMore(2, older)).rejects.toThrow("The log's first 4 events are not those");
  await expect(sealMore(3, older)).rejects.toThrow("The log's first 4 events are not those");
  await expect(rotateKey(older, keys, MACHINE, true)).rejects.toThrow('No checkpoint is signed');
  const unsigned = { newest: { size: 2 }, unsealed: 5, unsigned: { from: 2, to: 6 } };
  expect(await auditStore(older)).toMatchObject({ ...unsigned, findings: [{ where: 'leaves 2 to 6' }] });
  expect(await restore(await scratch.emptyStore(), await scratch.backup(older))).toMatchObject(unsigned);

  const key = parseVerifierKey(await rotateKey(older, keys, MACHINE, false));
  await sealMore(1, older);
  expect(openCheckpoint((await newest(older)).note, key).size).toBe(9);
  expect(key.name).not.toBe(parseVerifierKey(signed.key).name);
  expect(await auditStore(older)).toMatchObject({ findings: [], breaks: [{ keyNumber: 2, key: key.line }] });
  expect(await faultsAt(older, { note: signed.note })).toEqual(['the saved checkpoint']);
  expect(await faultsAt(older, signed)).toEqual(['the saved checkpoint', 'key 2']);
  expect(await faultsAt(older, await newest(older))).toEqual([]);
});

test('a key folder that is put back with its database signs a second history, which a saved checkpoint shows', async () => {
  await sealMore(1);
  const [copy, copiedKeys] = [await scratch.restored(await scratch.backup(store)), scratch.path()];
  cpSync(keys, copiedKeys, { recursive: true });
  await sealMore(1);
  await record(copy);
  await new Sealer(copy, copiedKeys).seal();
  expect([await faultsAt(copy), await faultsAt(copy, await newest())]).toEqual([[], ['the saved checkpoint']]);
});

describe("a key that the database's owner adds", () => {
  /** With `sealed`, the true key first signs over the announcement, as it does over any event. */
  async function forge(announce, { origin = undefined, sealed = false } = {}) {
    await sealMore(1);
    const old = await sealer.privateKey(await newest());
    const owner = new Sealer(store, scratch.path());
    const own = await owner.keys.create(origin ?? old.name);
    const data = { key: own.line, previousKey: old.line, ...announce(own, old) };
    await store.keyChanges.execute('keys', { actor: MACHINE, decide: () => [{ type: 'key-announced', data }] });
    await (sealed ? sealer.seal() : addLeaves(store));
    await owner.adopt(store.pool, own, 2);
    return (await auditStore(store)).findings.map(({ where, problem }) => `${where}: ${problem.en}`);
  }
  const endorsed = (own, signer) => ({ endorsement: endorse(own.line, signer) });

  test.each([
    ['its endorsement is not signed by key 1', (own) => endorsed(own, own), { sealed: true }],
    ['its endorsement is not signed by key 1', (_, old) => endorsed(old, old), { sealed: true }],
    ['its announcement is under no checkpoint of key 1', endorsed, {}],
    ['has no endorsement, yet keeps an earlier origin', () => ({ endorsement: null }), { sealed: true }],
    [
      'no event announces it as the successor of key 1',
      (own) => ({ previousKey: own.line, endorsement: null }),
      { origin: 'other' },
    ],
  ])('is found: %s', async (problem, announce, how) => {
    expect(await forge(announce, how)).toEqual([`key 2: ${problem}`]);
  });
});

test('of two copies of a database that share a key, only one is signed further', async () => {
  await sealMore(1);
  const copies = [store, await scratch.restored(await scratch.backup(store))];
  await Promise.all(copies.map((copy) => record(copy)));
  const outcomes = await Promise.allSettled(copies.map((copy) => new Sealer(copy, keys).seal()));
  expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect((await Promise.all(copies.map(newest))).map(({ size }) => size).sort()).toEqual([1, 2]);
});

test('a turn that was taken, or cleared away since, cannot be taken again', async () => {
  const key = await sealer.keys.create();
  const take = (turn, size) => sealer.keys.remember(key, turn, { origin: key.name, size, root: Buffer.alloc(32) });
  expect([await take(1, 10), await take(1, 11), await take(2, 20), await take(1, 12)]).toEqual([
    true,
    false,
    true,
    false,
  ]);
  expect(await sealer.keys.recall(key)).toMatchObject({ turn: 2, checkpoint: { size: 20 } });
});

test.each([
  ['.key', "The private half of the log's key"],
  ['.signed', 'The record of what this key last signed is missing'],
])('without its %s file nothing is signed, and no key is made unasked', async (ending, reason) => {
  await sealMore(1);
  const before = await newest();
  rmSync(inKeys(ending)[0], { recursive: true });
  await expect(sealMore(1)).rejects.toThrow(reason);
  expect(await newest()).toEqual(before);
  await rotateKey(store, keys, MACHINE, false);
  await expectSound(3);
});

test('in a rotation the old key signs for the new one and is destroyed, and a running sealer follows', async () => {
  await record(store);
  await sealer.seal();
  const saved = await newest();
  const secret = readFileSync(inKeys('.key')[0], 'utf8');
  const line = await rotateKey(store, keys, MACHINE, true);
  await record(store);
  await sealer.seal();
  const [now, then] = await lastCheckpoints(store.pool);
  expect([now.key, now.size, then.key, then.size]).toEqual([line, 3, saved.key, 2]);
  expect(parseVerifierKey(line).name).toBe(parseVerifierKey(saved.key).name);
  const [{ body }] = await rows('SELECT body FROM events JOIN log_leaves USING (stream, version) WHERE position = 1');
  expect(JSON.parse(body).data).toEqual({
    key: line,
    previousKey: saved.key,
    endorsement: expect.stringContaining(line),
  });
  expect(inKeys('.key').map((file) => readFileSync(file, 'utf8') === secret)).toEqual([false]);
  expect((await auditStore(store, saved)).findings).toEqual([]);
});

test('the database refuses to change leaves, keys and checkpoints', async () => {
  for (const [table, column] of [
    ['log_leaves', 'nodes'],
    ['log_keys', 'key'],
    ['checkpoints', 'note'],
  ]) {
    for (const statement of [
      `UPDATE ${table} SET ${column} = ${column}`,
      `DELETE FROM ${table}`,
      `TRUNCATE ${table}`,
    ]) {
      await expect(rows(`SET LOCAL session_replication_role = replica; ${statement}`)).rejects.toThrow('append-only');
    }
  }
});
