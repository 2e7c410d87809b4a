import { randomUUID } from 'node:crypto';
import { briefResults, citeResults, packResults, pageOfResults, resultBodies, resultsById, withResults } from '#store';
import { useStore } from '../support/system.js';

const db = useStore();
const runId = randomUUID();
const results = Array.from({ length: 1500 }, (_, index) => ({
  id: `"{${index}},\\${index % 5 === 0 ? '\t' : ''}`,
  clause: `c${index % 2}`,
  status: index % 499 === 0 ? 'fail' : 'pass',
  ...(index % 3 === 0 && { ratio: 10 ** (index / 10 - 75) }),
  values: { 'a"': index },
}));
const positions = (rows) => rows.map(({ position }) => position);

beforeAll(() => db.store.transaction(withResults(runId, packResults(results).blocks).bulk));

test('a run of several blocks reads back whole, and by id', async () => {
  const read = [];
  for await (const bodies of resultBodies(db.store.pool, runId)) read.push(...bodies.map((body) => JSON.parse(body)));
  expect(read).toEqual(results);
  const wanted = [499, 500, 1499].map((index) => results[index]);
  const ids = [...wanted.map(({ id }) => id), 'none'];
  expect([...(await resultsById(db.store.pool, runId, ids)).values()]).toEqual(wanted);
  const cited = await citeResults(db.store.pool, runId, { ids: [results[1000].id], statuses: ['fail'] });
  expect(cited.map(({ id }) => id)).toEqual([0, 499, 998, 1000, 1497].map((index) => results[index].id));
});

test('SQL sees exact copies', async () => {
  expect(
    await db.sql(
      'SELECT result_id AS id, clause, status, ratio, figures::json AS values FROM clause_results ORDER BY position',
    ),
  ).toEqual(results.map((result) => ({ ratio: null, ...result })));
});

test('pages run across the edges of blocks', async () => {
  const page = async (filter, after) => positions(await pageOfResults(db.store.pool, runId, filter, after, 3));
  expect(await page({}, 498)).toEqual([499, 500, 501]);
  expect(await page({ status: 'fail' }, -1)).toEqual([0, 499, 998]);
  expect(await page({ status: 'fail', clause: 'c1' }, 499)).toEqual([1497]);
  const briefs = await briefResults(db.store.pool, runId, 498, 503);
  expect(briefs.map(({ position, id }) => [position, id])).toEqual(
    results.map(({ id }, position) => [position, id]).slice(499, 1002),
  );
  expect(positions(await briefResults(db.store.pool, runId, 1497, 5))).toEqual([1498, 1499]);
  expect(await briefResults(db.store.pool, runId, 2 ** 31 - 1, 5)).toEqual([]);
});
