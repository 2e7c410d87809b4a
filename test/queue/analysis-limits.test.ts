import { analysisThreadFile, useWatchedModels } from '../support/analyses.js';
import { eventually } from '../support/services.js';
import { useSystem } from '../support/system.js';
import { calculated, finishedRun, newProject } from '../support/work.js';

const system = useSystem({ worker: false });
const watched = useWatchedModels();
let stop;
afterEach(() => stop());

const start = async (settings = {}) => (stop = await system.startWorker({ analysisThreadFile }, settings));

async function submit(model) {
  const { designer } = system;
  return (await designer.post(`/projects/${await newProject(designer)}/revisions`, model.upload())).id;
}

test.each([
  ['wait', { SHINSA_ANALYSIS_TIMEOUT_S: 1 }, 'timed-out', 'ran out of time'],
  ['swell', { SHINSA_ANALYSIS_HEAP_MB: 128 }, 'out-of-memory', 'ran out of memory'],
])('past its limit (%s, %j) an analysis is an alert, and no answer to reuse', async (fault, limit, failure, words) => {
  const model = watched();
  model.arm(fault);
  await start(limit);
  const { run } = await calculated(system.designer, model.upload());
  expect(run).toMatchObject({ status: 'completed', verdict: 'pass', analyses: [{ status: 'failed', failure }] });
  expect(await system.designer.all(`/runs/${run.id}/results?clause=frame-model`)).toMatchObject([
    { alert: true, reason: { en: expect.stringContaining(words) } },
  ]);
  model.disarm();
  await stop();
  await start();
  expect((await calculated(system.designer, model.upload())).run.analyses).toMatchObject([{ status: 'analysed' }]);
});

test('an error of the database is no failure of the analysis', async () => {
  const model = watched();
  await system.sql('ALTER TABLE analyses RENAME TO away');
  await start();
  const { run } = await calculated(system.designer, model.upload());
  await system.sql('ALTER TABLE away RENAME TO analyses');
  expect(run).toMatchObject({ status: 'failed', analyses: [] });
});

test('where attempts keep dying unreported, the last one goes without the analysis', async () => {
  const model = watched();
  const id = await submit(model);
  await system.sql("UPDATE outbox SET attempts = 9 WHERE job = 'analyse'");
  await start();
  expect(await finishedRun(system.designer, id)).toMatchObject({
    verdict: 'pass',
    analyses: [{ failure: 'interrupted' }],
  });
  expect(model.calls()).toBe(0);
});

test('a worker that is stopped finishes its analysis', async () => {
  const model = watched();
  model.arm('wait');
  const id = await submit(model);
  await start();
  await eventually(model.calls);
  const stopping = stop();
  stop = () => stopping;
  model.disarm();
  expect((await finishedRun(system.designer, id)).analyses).toMatchObject([{ status: 'analysed' }]);
});
