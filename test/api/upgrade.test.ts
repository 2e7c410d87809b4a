import { ENGINE_VERSION } from '#calc';
import { auditStore, migrate } from '#store';
import { refusal } from '../support/client.js';
import { eventually } from '../support/services.js';
import { useReleasedSystem } from '../support/system.js';
import { attestAll, finishedRun, verdict } from '../support/work.js';

const system = useReleasedSystem('0.1.0', ['reviewer', 'auditor']);
let reviewer, reviews;

beforeAll(async () => {
  ({ reviewer } = system);
  reviews = await reviewer.all('/reviews');
});

test('the migration gives the rows of 0.1.0 what their events call for', async () => {
  await system.sql(`
    ALTER TABLE projects DROP alert_count;
    ALTER TABLE reviews DROP alert_count;
    ALTER TABLE decisions DROP alert_count, DROP manual_count;
    UPDATE organisations SET policy = policy - 'needsAlertReasons';
    DELETE FROM _prisma_migrations WHERE migration_name = '20261221000000_alerts'`);
  expect(await migrate(system.store)).toEqual(['20261221000000_alerts']);
  expect((await auditStore(system.store)).findings).toEqual([]);
});

test('a decision of 0.1.0 shows and prints, and claims no count of alerts', async () => {
  const { decision, runId } = await reviewer.get(`/reviews/${reviews.find(({ state }) => state === 'approved').id}`);
  const run = await reviewer.get(`/runs/${runId}`);
  expect([decision.alerts, run.alerts, run.engineVersion]).toEqual([null, null, '0.1.0']);
  expect(await reviewer.all(`/runs/${runId}/results?status=manual`)).toHaveLength(run.counts.manual);
  expect(await reviewer.all(`/runs/${runId}/results?alert=true`)).toEqual([]);
  for (const path of [`/decisions/${decision.id}/notice.pdf`, `/runs/${runId}/report.pdf`]) {
    expect((await reviewer.get(path)).toString('latin1', 0, 5)).toBe('%PDF-');
  }
});

test('a replay of what release 0.1.0 approved lists the new checks, and how each would come out', async () => {
  const { auditor } = system;
  const { id } = await auditor.post('/replays', { law: 'own', search: { outcome: 'approved' } });
  const { counts, total } = await eventually(() => auditor.get(`/replays/${id}`).then((now) => now.endedAt && now));
  expect(counts.changed).toBe(total);
  for (const { decision, report } of await auditor.all(`/replays/${id}/decisions`)) {
    const { runId } = await auditor.get(`/decisions/${decision.id}`);
    expect(await auditor.get(`/runs/${runId}/analysis`)).toEqual({ parts: [] });
    const recorded = await auditor.all(`/runs/${runId}/results`);
    const made = new Set(recorded.filter(({ status }) => status !== 'not_applicable').map((result) => result.id));
    const differences = await auditor.all(`/replays/${id}/decisions/${decision.id}/differences`);
    const added = differences.filter((difference) => !made.has(difference.id));
    const counted = report.newChecks.flatMap(({ clause, outcome, count }) => Array(count).fill(`${clause} ${outcome}`));
    expect(counted.sort()).toEqual(added.map(({ clause, after }) => `${clause} ${after.status}`).sort());
    // The demo's approvals were honest.
    expect(report).toMatchObject({ verdict: 'pass', analyses: [] });
    expect(differences.filter(({ after }) => after?.alert)).toEqual([]);
    expect(report.newChecks.map(({ outcome }) => outcome)).toContain('pass');
  }
});

test('an open review of 0.1.0 is approved only once it is calculated and attested again', async () => {
  const { id, revisionId } = reviews.find(
    ({ projectName, state }) => projectName === 'デモ共同住宅' && state === 'filed',
  );
  const review = `/reviews/${id}`;
  await reviewer.post(`${review}/acceptance`);
  const unmet = async (work) => refusal(await reviewer.send('POST', `${review}/decision`, verdict('approved', work)));
  const old = { review, revisionId, runId: (await reviewer.get(review)).runId };
  await attestAll(reviewer, old);
  expect(await unmet(old)).toEqual([409, 'engine-sound']);

  await reviewer.post(`/revisions/${revisionId}/runs`);
  const run = await finishedRun(reviewer, revisionId);
  expect(run).toMatchObject({ engineVersion: ENGINE_VERSION, verdict: 'pass', alerts: 0 });
  expect((await reviewer.all('/reviews')).find((row) => row.id === id).alertCount).toBe(0);
  const fresh = { ...old, runId: run.id };
  expect(await unmet(fresh)).toEqual([409, 'manual-results-attested']);
  await attestAll(reviewer, fresh);
  await reviewer.post(`${review}/decision`, verdict('approved', fresh));
});
