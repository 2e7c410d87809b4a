import { useSystem } from '../support/system.js';
import { bareDesign, calculated, failing, newProject } from '../support/work.js';

const system = useSystem({ worker: false });
let run, results;

beforeAll(async () => {
  const stop = await system.startWorker();
  run = `/runs/${(await calculated(system.designer, failing())).runId}`;
  await stop();
  results = await system.designer.all(`${run}/results`);
});

const briefOf = ({ id, clause, title, citation, subject, status, alert, ratio }) => ({
  id,
  clause,
  title,
  citation,
  subject,
  status,
  alert,
  ratio,
});

test.each(['', '?limit=7'])('the listing%s holds every result, in order, as its full form has it', async (query) => {
  const groups = await system.designer.all(`${run}/listing${query}`);
  const listed = groups.flatMap(({ results, ...heading }) =>
    results.map(({ question, ...brief }) => ({ ...heading, ...brief })),
  );
  expect(listed).toEqual(results.map(briefOf));
});

test('a page that ends with the last result leads to no other', async () => {
  const cursorAfter = async (limit) => (await system.designer.get(`${run}/listing?limit=${limit}`)).nextCursor;
  expect(await cursorAfter(results.length)).toBeNull();
  expect(await cursorAfter(results.length - 1)).not.toBeNull();
});

test('one result is found by its id', async () => {
  const find = (id) => system.designer.all(`${run}/results?result=${encodeURIComponent(id)}`);
  const failure = results.find(({ status }) => status === 'fail');
  expect(await find(failure.id)).toEqual([failure]);
  expect(await find('unknown')).toEqual([]);
  expect((await system.designer.send('GET', `${run}/results?result=%00`)).status).toBe(422);
});

test('an unfinished run has no listing, which would read as free of failures', async () => {
  const { designer } = system;
  const { id } = await designer.post(`/projects/${await newProject(designer)}/revisions`, { design: bareDesign() });
  const { run: queued } = await designer.get(`/revisions/${id}`);
  expect((await designer.send('GET', `/runs/${queued.id}/listing`)).status).toBe(409);
});
