import { randomUUID } from 'node:crypto';
import { BrokenChain } from '#ledger';
import { createProject, recordRevision } from '#review';
import { contentOf, insert, readWholeFile, Store, storeFiles, withFiles } from '#store';
import { person } from '../../libs/kernel/src/testing/scenario.js';
import { useStore } from '../support/system.js';

const db = useStore();
const firmId = randomUUID();
const actor = person(randomUUID(), firmId, 'firm', ['designer']);

async function newProject() {
  const projectId = randomUUID();
  const decide = (state, occasion) => createProject(state, { projectId, firmId, name: 'p', address: '' }, occasion);
  await db.store.projects.execute(projectId, { actor, decide });
  return projectId;
}

const revise = (project, occasion) =>
  recordRevision(
    project,
    {
      revisionId: randomUUID(),
      runId: randomUUID(),
      designSha256: 'd',
      outline: { name: '', place: '' },
      files: [],
      note: '',
    },
    occasion,
  );

async function asOwner(statement, values) {
  await db.sql('ALTER TABLE events DISABLE TRIGGER append_only');
  await db.sql(statement, values);
  await db.sql('ALTER TABLE events ENABLE ALWAYS TRIGGER append_only');
}

async function withOtherProcess(work) {
  const other = new Store(db.database.url, db.log);
  try {
    return await work(other);
  } finally {
    await other.close();
  }
}

test.each([
  ['in one statement', undefined],
  ['in a transaction', async () => undefined],
])('a command that is overtaken decides again on the newer state, %s', async (_, bulk) => {
  const id = await newProject();
  const seen = [];
  const project = await db.store.projects.execute(id, {
    actor,
    bulk,
    decide: async (state, occasion) => {
      seen.push(state.revisions.size);
      if (seen.length === 1) await withOtherProcess((other) => other.projects.execute(id, { actor, decide: revise }));
      return revise(state, occasion);
    },
  });
  expect(seen).toEqual([0, 1]);
  expect([...project.revisions.values()].map(({ number }) => number)).toEqual([1, 2]);
  expect(await withOtherProcess((other) => other.projects.load(id))).toEqual(project);
});

test('events, read models, outbox rows, files and keys are written together or not at all', async () => {
  const id = await newProject();
  const key = insert('idempotency_keys', { id: 'taken', fingerprint: '', answer: '', createdAt: new Date() });
  await db.store.projects.execute(id, { actor, decide: revise, alongside: () => [key] });
  const sizes = async () => [
    await db.recordSize(),
    await db.sql('SELECT (SELECT count(*) FROM revisions) r, count(*) FROM outbox'),
  ];
  const before = await sizes();
  const lost = [contentOf(Buffer.from('lost'))];
  for (const [bulk, rows] of [
    [undefined, withFiles(lost).alongside()],
    [(sql) => storeFiles(sql, lost), []],
  ]) {
    const doomed = db.store.projects.execute(id, { actor, decide: revise, bulk, alongside: () => [key, ...rows] });
    await expect(doomed).rejects.toThrow('idempotency_keys_pkey');
  }
  expect(await sizes()).toEqual(before);
  expect((await db.store.projects.load(id)).revisions.size).toBe(1);
});

describe('commands that arrive together', () => {
  const keyed = (id, key = randomUUID()) => {
    const row = insert('idempotency_keys', { id: key, fingerprint: '', answer: '', createdAt: new Date() });
    return db.store.projects.execute(id, { actor, decide: revise, alongside: () => [row] });
  };
  const newProjects = (count) => Promise.all(Array.from({ length: count }, newProject));
  const commitsOf = (ids) =>
    db.sql(
      'SELECT count(DISTINCT xmin::text)::int AS commits, count(*)::int AS events FROM events WHERE version > 1 AND stream = ANY ($1)',
      [ids.map((id) => `project/${id}`)],
    );

  test('share one commit', async () => {
    const ids = await newProjects(8);
    await Promise.all(ids.map((id) => keyed(id)));
    expect(await commitsOf(ids)).toEqual([{ commits: 1, events: 16 }]);
  });

  test('do not fail for the sake of one that does', async () => {
    const ids = await newProjects(4);
    await keyed(await newProject(), 'used');
    const outcomes = await Promise.allSettled(ids.map((id, index) => keyed(id, index === 1 ? 'used' : undefined)));
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled', 'fulfilled']);
    expect(await commitsOf(ids)).toEqual([{ commits: 3, events: 6 }]);
  });

  test('do not wait for the sake of one that meets an open transaction', async () => {
    const [held, ...ids] = await newProjects(4);
    const holder = await db.store.pool.connect();
    await holder.query(`BEGIN; INSERT INTO events VALUES ('project/${held}', 2, '', now(), '', '')`);
    const blocked = keyed(held);
    await Promise.all(ids.map((id) => keyed(id)));
    expect(await commitsOf([held])).toEqual([{ commits: 0, events: 0 }]);
    await holder.query('ROLLBACK');
    holder.release();
    expect((await blocked).revisions.size).toBe(1);
  });

  test('take turns on one stream, however many they are', async () => {
    const id = await newProject();
    const states = await Promise.all(Array.from({ length: 120 }, () => keyed(id)));
    expect(states.map(({ revisions }) => revisions.size)).toEqual(states.map((_, index) => index + 1));
  });
});

describe.each(['events', 'files', 'file_chunks', 'result_blocks'])('the table %s', (table) => {
  beforeAll(async () => {
    await storeFiles(db.store.pool, [contentOf(Buffer.from('kept'))]);
    await db.sql("INSERT INTO result_blocks (run_id, start, bodies) VALUES ($1, 0, '')", [randomUUID()]);
  });

  test.each(['origin', 'replica'])('refuses every change, with the replication role %s', async (role) => {
    const column = { events: 'hash', files: 'size', file_chunks: 'bytes', result_blocks: 'statuses' }[table];
    for (const statement of [
      `UPDATE ${table} SET ${column} = ${column}`,
      `DELETE FROM ${table}`,
      `TRUNCATE ${table}`,
    ]) {
      await expect(db.sql(`SET LOCAL session_replication_role = ${role}; ${statement}`)).rejects.toThrow('append-only');
    }
  });
});

test.each([
  [
    'edited',
    `UPDATE events SET body = replace(body, '"number":1', '"number":7') WHERE stream = $1`,
    'Event 2 .* does not match its hash',
  ],
  [
    'edited and hashed again',
    `UPDATE events SET body = body || ' ', hash = encode(sha256(convert_to(body || ' ', 'UTF8')), 'hex') WHERE stream = $1 AND version = 2`,
    'Event 3 .* does not follow',
  ],
  ['deleted', 'DELETE FROM events WHERE stream = $1 AND version = 2', 'Event 2 .* is missing'],
])('a stream with an event that was %s does not load', async (_, statement, message) => {
  const id = await newProject();
  await db.store.projects.execute(id, { actor, decide: revise });
  await asOwner(statement, [`project/${id}`]);
  const error = await withOtherProcess((other) => other.projects.load(id).catch((thrown) => thrown));
  expect(error).toBeInstanceOf(BrokenChain);
  expect(error.message).toMatch(new RegExp(message));
});

test('a cached state does not outlive the restore of an older database', async () => {
  const id = await newProject();
  await db.store.projects.execute(id, { actor, decide: revise });
  expect((await db.store.projects.load(id)).revisions.size).toBe(1);
  await asOwner('DELETE FROM events WHERE stream = $1 AND version > 1', [`project/${id}`]);
  expect((await db.store.projects.load(id)).revisions.size).toBe(0);
});

test('a file is not stored under a hash that is not its own', async () => {
  const lying = { ...contentOf(Buffer.from('promised')), open: () => [Buffer.from('delivered')] };
  await expect(db.store.transaction((sql) => storeFiles(sql, [lying]))).rejects.toThrow('changed');
  await expect(readWholeFile(db.store.pool, lying.sha256)).rejects.toThrow('missing or altered');
});

test("writes wait for the disk, whatever the database's default", async () => {
  await db.sql(`ALTER DATABASE ${db.database.name} SET synchronous_commit = off`);
  const { rows } = await withOtherProcess((other) => other.pool.query('SHOW synchronous_commit'));
  expect(rows).toEqual([{ synchronous_commit: 'on' }]);
});
