import { createLog } from '#runtime';
import { QueueConnection, Store } from '#store';
import { faultsOf } from './support/checker.js';
import { BACKENDS, useSite } from './support/site.js';
import { slowUpload, spoolFiles } from './support/uploads.js';

describe.each(BACKENDS)('with the queue in %s', (backend) => {
  const site = useSite(backend);

  async function deliver(id, payload) {
    const log = createLog('silent');
    const store = new Store(site.postgres.url, log);
    const queue = new QueueConnection(store, site.redis?.url, log);
    await queue.producer('calculate', {})([{ id, payload }]);
    await queue.close();
    await store.close();
  }

  test('a job is delivered again while it runs, and once more when it is done', () =>
    site.survives(async (traffic) => {
      const projectId = await traffic.newProject();
      const gate = await site.closeGate(`write run-completed project/${projectId}`);
      const owed = async () =>
        (await site.sql("SELECT * FROM outbox WHERE job = 'calculate' AND payload->>'projectId' = $1", [projectId]))[0];
      await traffic.submit(projectId);
      await gate.holds();
      const { payload, attempts } = await owed();
      await deliver('meanwhile', payload);
      await traffic.until(async () => (await owed()).attempts > attempts);
      await gate.open();
      await traffic.until(async () => !(await owed()));
      await deliver('afterwards', payload);
    }));

  test('one transaction stays open while later ones commit and are sealed', () =>
    site.survives(async (traffic) => {
      const projectId = await traffic.newProject();
      const gate = await site.closeGate(`commit revision-recorded project/${projectId}`);
      const submitted = traffic.submit(projectId);
      await gate.holds();
      const later = await traffic.newProject();
      const leaf = async (id, version) => {
        const text = 'SELECT position::int FROM log_leaves WHERE stream = $1 AND version = $2';
        return (await site.sql(text, [`project/${id}`, version]))[0];
      };
      const overtaker = await traffic.until(() => leaf(later, 1));
      await traffic.decidesMore();
      await gate.open();
      await submitted;
      expect((await traffic.until(() => leaf(projectId, 2))).position).toBeGreaterThan(overtaker.position);
    }));

  test('two APIs and three workers share the work, and clients drop in mid-upload', () =>
    site.survives(async (traffic) => {
      // Not yet among the site's, so that its spool holds this upload alone.
      const api = await site.startApi();
      site.apis.pop();
      const projectId = await traffic.newProject();
      const begin = await slowUpload(site, projectId);
      (await begin(api)).drop();
      await traffic.until(() => spoolFiles(api).length === 0);
      expect(await site.sql('SELECT FROM revisions WHERE project_id = $1', [projectId])).toEqual([]);
      await (await begin(api)).complete();

      site.apis.push(api);
      await Promise.all([site.startWorker(), site.startWorker()]);
      await Promise.all(Array.from({ length: 20 }, () => traffic.submit(projectId)));
      expect([site.apis.length, site.workers.length]).toEqual([2, 3]);
      await traffic.until(() => site.workers.every(({ err }) => err.includes('run finished')));
      await traffic.until(() => site.apis.every(({ err }) => /\/decision",.*"status":201/.test(err)));
    }));

  if (backend !== 'postgresql') return;

  // Last, since it ruins the site.
  test('the checker sees a lost command, a doubled one, a gap, a missing result, a spooled file and an altered event', async () => {
    const { traffic, book } = site;
    const projectId = await traffic.newProject();
    await traffic.submit(projectId);
    const saved = await site.saveCheckpoint();
    expect(await faultsOf(site, saved)).toEqual([]);

    book.push({ type: 'revision-recorded', projectId, answer: { id: 'lost', number: 3 } });
    await site.apis[0].anyone.with(site.designer.headers).post('/projects', { name: '試験ビル' });
    const upload = await (await slowUpload(site, projectId))(site.apis[0]);
    await site.sql(`ALTER TABLE events DISABLE TRIGGER USER;
                    UPDATE events SET type = 'run-failed' WHERE type = 'run-completed' AND stream = 'project/${projectId}'`);
    expect(await faultsOf(site, saved)).toEqual([
      'acknowledged and not recorded: revision-recorded',
      'recorded twice, or never acknowledged: project-created',
      'a revision has 1 runs and 0 results',
      'numbers are skipped or repeated: 1 3',
      'a file is left in the spool',
      expect.stringMatching(/^the audit fails: .*Faults found/s),
    ]);
    upload.drop();
  });
});
