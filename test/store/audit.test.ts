import pg from 'pg';
import { canonicalJson, eventLeaf, Frontier, sha256, signingKey } from '#ledger';
import { auditStore, lastCheckpoints, READ_MODELS, recordExport, packResults, parseResult, unpackBodies } from '#store';
import { auditWithin } from '../../libs/store/src/audit/audit.js';
import { beginSnapshot, inSameSnapshot } from '../../libs/store/src/database/cursor.js';
import { allSealed, MACHINE, record } from '../support/ledger.js';
import { useSystem } from '../support/system.js';
import { readyToApprove, verdict } from '../support/work.js';

const system = useSystem({ worker: false });
const RECORD = ['events', 'files', 'file_chunks', 'result_blocks', 'log_leaves', 'log_keys', 'checkpoints'];
let work, stream, last, before, saved, file;

beforeAll(async () => {
  const stop = await system.startWorker();
  work = await readyToApprove(system);
  await allSealed(system.store);
  [before] = await lastCheckpoints(system.store.pool);
  await system.reviewer.post(`${work.review}/decision`, verdict('approved', work));
  await allSealed(system.store);
  await stop();
  [saved] = await lastCheckpoints(system.store.pool);
  stream = `project/${work.projectId}`;
  [{ last }] = await system.sql('SELECT max(version) AS last FROM events WHERE stream = $1', [stream]);
  file = (await system.designer.get(`/revisions/${work.revisionId}`)).files[0].sha256;
});

/** Acts as the tables' owner with the triggers off, audits what that leaves, and takes it all back. */
async function findingsAfter(tamper, checkpoint?) {
  const sql = await system.store.pool.connect();
  try {
    await sql.query(`BEGIN; ${RECORD.map((table) => `ALTER TABLE ${table} DISABLE TRIGGER append_only`).join('; ')}`);
    await (typeof tamper === 'string' ? sql.query(tamper) : tamper(sql));
    return (await auditWithin(sql, checkpoint)).findings.map(({ where, problem }) => `${where}: ${problem.en}`);
  } finally {
    await sql.query('ROLLBACK').finally(() => sql.release());
  }
}

const event = (version) => `stream = '${stream}' AND version = ${version}`;
const fault = (version, problem) => `event ${stream} #${version}: ${problem}`;

/** Changes the decision, and gives it a hash and a time column to match. */
const forge = (change) => async (sql) => {
  const { rows } = await sql.query(`SELECT body FROM events WHERE ${event(last)}`);
  const envelope = { ...JSON.parse(rows[0].body), ...change(JSON.parse(rows[0].body)) };
  const body = canonicalJson(envelope);
  await sql.query(`UPDATE events SET body = $1, hash = $2, at = $3 WHERE ${event(last)}`, [
    body,
    sha256(body),
    envelope.at,
  ]);
};
const newReason = forge(({ data }) => ({ data: { ...data, reason: '別の理由' } }));

async function forgeTreeToo(sql) {
  await newReason(sql);
  const tree = new Frontier();
  const { rows } = await sql.query(
    'SELECT position, hash FROM log_leaves JOIN events USING (stream, version) ORDER BY 1',
  );
  for (const { position, hash } of rows) {
    const nodes = Buffer.concat(tree.add(eventLeaf(hash)));
    await sql.query('UPDATE log_leaves SET event_hash = $2, nodes = $3 WHERE position = $1', [position, hash, nodes]);
  }
}

test('an untouched store is sound, also against checkpoints that were saved earlier', async () => {
  const [{ events, files }] = await system.recordSize();
  const [{ count }] = await system.sql('SELECT count(*)::int FROM clause_results');
  for (const checkpoint of [undefined, before, { note: saved.note }]) {
    const report = await auditStore(system.store, checkpoint);
    expect(report).toMatchObject({ findings: [], events: Number(events), files: Number(files), results: count });
  }
});

test('an edited event', async () => {
  const edit = `UPDATE events SET body = replace(body, '"number":1', '"number":7') WHERE ${event(2)}`;
  expect(await findingsAfter(edit)).toEqual([fault(2, 'does not match its hash')]);
});

test('an event that was edited and hashed again', async () => {
  expect(await findingsAfter(newReason)).toContain(fault(last, `is not what was sealed as leaf ${saved.size - 1}`));
});

test('an event that was edited, with the whole tree made again', async () => {
  const leaves = `leaves ${before.size} to ${saved.size - 1} are not those that it signed`;
  expect(await findingsAfter(forgeTreeToo)).toContain(`checkpoint ${saved.size}: ${leaves}`);
});

test('the same, with the checkpoint that gave it away removed', async () => {
  const tamper = (sql) =>
    forgeTreeToo(sql).then(() => sql.query(`DELETE FROM checkpoints WHERE size > ${before.size}`));
  expect(await findingsAfter(tamper)).toContain(
    `leaves ${before.size} to ${saved.size - 1}: have stayed unsigned: the sealer refuses, or checkpoints were removed`,
  );
  expect(await findingsAfter(tamper, saved)).toContain(
    `the saved checkpoint: leaves 0 to ${saved.size - 1} are not those that it signed`,
  );
});

test('a deleted event', async () => {
  expect(await findingsAfter(`DELETE FROM events WHERE ${event(3)}`)).toEqual([
    fault(3, 'is missing'),
    fault(3, 'was recorded, and is gone'),
  ]);
});

test('events that changed places', async () => {
  const swap = [
    [3, 99],
    [4, 3],
    [99, 4],
  ].map(([from, to]) => `UPDATE events SET version = ${to} WHERE ${event(from)}`);
  expect(await findingsAfter(swap.join('; '))).toEqual(
    expect.arrayContaining([fault(3, 'belongs in another place'), fault(4, 'belongs in another place')]),
  );
});

test('leaves that changed places', async () => {
  const swap = [
    [1, 999],
    [2, 1],
    [999, 2],
  ].map(([from, to]) => `UPDATE log_leaves SET position = ${to} WHERE position = ${from}`);
  expect(await findingsAfter(swap.join('; '))).toContain('leaf 1: does not match the stored tree');
});

test('a back-dated event, in its column or in its body', async () => {
  expect(await findingsAfter(`UPDATE events SET at = at - interval '1 ms' WHERE ${event(2)}`)).toEqual([
    fault(2, 'its type or time differs from its body'),
  ]);
  expect(await findingsAfter(forge(() => ({ at: '2020-01-01T00:00:00.000Z' })))).toEqual(
    expect.arrayContaining([
      fault(last, 'is dated before the event that it follows'),
      fault(last, `is not what was sealed as leaf ${saved.size - 1}`),
    ]),
  );
});

test('swapped results, a lost one, changed copies, a moved block, and one of no run', async () => {
  const run = `result_blocks ${work.runId}`;
  const [{ bodies }] = await system.sql('SELECT bodies FROM result_blocks');
  const [first, second, ...rest] = (await unpackBodies(bodies)).map(parseResult);
  const storing = (results) => {
    const [{ resultIds, clauses, statuses, ratios, figures, bodies }] = packResults(results).blocks;
    return `UPDATE result_blocks SET (result_ids, clauses, statuses, figures, ratios, bodies) =
      (${[resultIds, clauses, statuses, figures, ratios].map(pg.escapeLiteral)}, '\\x${Buffer.from(bodies).toString('hex')}')`;
  };
  const altered = `${run}: are not the results that the run recorded`;
  expect(await findingsAfter(storing([first, second, ...rest]))).toEqual([]);
  for (const statement of [storing([second, first, ...rest]), storing([first, ...rest]), 'DELETE FROM result_blocks']) {
    expect(await findingsAfter(statement)).toEqual([altered]);
  }
  expect(await findingsAfter("UPDATE result_blocks SET bodies = 'broken'")).toContain(altered);
  for (const [change, position] of [
    ["statuses[4] = 'fail'", 3],
    [`figures[2] = '{"Z":9}'`, 1],
    ["statuses = statuses || 'pass'::text", 0],
    ['ratios = NULL', 0],
  ]) {
    expect(await findingsAfter(`UPDATE result_blocks SET ${change}`)).toEqual([
      `${run} #${position}: its columns differ from its body`,
    ]);
  }
  expect(await findingsAfter('UPDATE result_blocks SET start = 500')).toEqual([`${run} #500: belongs at position 0`]);
  const stranger = `INSERT INTO result_blocks (run_id, start, bodies) VALUES ('${work.reviewId}', 0, '')`;
  expect(await findingsAfter(stranger)).toEqual([`result_blocks ${work.reviewId}: no event accounts for it`]);
});

test('a changed, emptied or removed file', async () => {
  const where = `WHERE sha256 = '${file}'`;
  for (const statement of ['UPDATE file_chunks SET bytes = set_byte(bytes, 0, 0)', 'DELETE FROM file_chunks']) {
    expect(await findingsAfter(`${statement} ${where}`)).toEqual([`file ${file}: does not match its hash and size`]);
  }
  expect(await findingsAfter(`DELETE FROM files ${where}`)).toEqual([
    expect.stringContaining(`file ${file}: is missing, and event ${stream}`),
  ]);
});

test('a read model that was changed, lost a row, or gained one', async () => {
  expect(await findingsAfter("UPDATE reviews SET state = 'rejected'")).toEqual([
    `reviews ${work.reviewId}: differs from the events in state`,
  ]);
  expect(await findingsAfter(`UPDATE projects SET id = '${work.runId}'`)).toEqual([
    `projects ${work.projectId}: is missing`,
    `projects ${work.runId}: no event accounts for it`,
  ]);
  for (const table of READ_MODELS) {
    const ids = (await system.sql(`SELECT id FROM ${table}`)).map(({ id }) => `${table} ${id}: is missing`);
    expect((await findingsAfter(`DELETE FROM ${table}`)).sort()).toEqual(ids.sort());
  }
});

test('a tail that was cut off, as far as the checkpoints and beyond', async () => {
  const cut = `DELETE FROM events WHERE ${event(last)}; DELETE FROM log_leaves WHERE position >= ${before.size}`;
  const lost = `covers ${saved.size} events, and the log has ${before.size}: leaves ${before.size} to ${saved.size - 1} were cut off`;
  expect(await findingsAfter(cut)).toContain(`checkpoint ${saved.size}: ${lost}`);
  const cleanly = `${cut}; DELETE FROM checkpoints WHERE size > ${before.size}`;
  expect(await findingsAfter(cleanly, saved)).toContain(`the saved checkpoint: ${lost}`);
});

test("a key that is not the log's", async () => {
  const { line } = signingKey('other', Buffer.alloc(32));
  expect(await findingsAfter(`UPDATE log_keys SET key = '${line}'`, saved)).toEqual([
    'log_keys: the key that was given is not among them',
    `checkpoint ${saved.size}: is not signed by key 1`,
  ]);
  expect(await findingsAfter('SELECT', { note: saved.note.replace(`\n${saved.size}\n`, '\n1\n') })).toEqual([
    "the saved checkpoint: is not signed by the log's key",
  ]);
});

test('an event that waits for the sealer is no fault, but one that was kept from it is', async () => {
  await record(system.store);
  expect(await auditStore(system.store)).toMatchObject({ unsealed: 1, findings: [] });
  expect(await findingsAfter('DELETE FROM unsealed_events')).toEqual([
    expect.stringMatching(/^event export\/.* #1: is neither sealed nor waiting to be$/),
  ]);
});

test('an audit on two connections sees one state, and finds faults early and late in a long log', async () => {
  const filler = { type: 'export-recorded', data: { kind: 'test', subject: {} } };
  const { hash } = await recordExport(system.store, MACHINE, { kind: 'test', subject: { bodyId: work.reviewId } });
  await system.store.exports.execute('long', { actor: MACHINE, decide: () => Array(2000).fill(filler) });
  await system.store.transaction(async (sql) => {
    await beginSnapshot(sql);
    await sql.query('SELECT');
    await system.sql("UPDATE reviews SET state = 'rejected'");
    const beside = (work) => inSameSnapshot(system.store, sql, work);
    expect((await auditWithin(sql, undefined, {}, beside)).findings).toEqual([]);
  });
  await system.sql("UPDATE exports SET kind = 'other'");
  expect((await auditStore(system.store)).findings.map(({ where }) => where)).toEqual([
    `exports ${hash}/${work.reviewId}`,
    `reviews ${work.reviewId}`,
  ]);
});
