import { writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { NO_POLICY } from '#kernel';
import { auditStore } from '#store';
import { faultsIn, unzipped } from '../support/bundles.js';
import { refusal } from '../support/client.js';
import { useScratch } from '../support/ledger.js';
import { useProcesses } from '../support/processes.js';
import { useSystem } from '../support/system.js';
import { accepted, attestAll, calculated, passing, verdict, withAlerts } from '../support/work.js';

const system = useSystem();
const scratch = useScratch();
const { shinsa } = useProcesses();
const [Z, RT] = ['Z', 'Rt'].map((figure) => `cross-declared/本棟/@${figure}`);
const { needsAlertReasons, ...RELEASED_POLICY } = NO_POLICY;

const body = () => `/organisations/${system.reviewer.organisationId}`;
const askReasons = (on) => system.admin.put(`${body()}/policy`, { ...NO_POLICY, needsAlertReasons: on });
beforeEach(() => askReasons(false));

const underReview = async (design = withAlerts()) =>
  accepted(system.designer, system.reviewer, await calculated(system.designer, design));
const attest = ({ review, runId }, resultIds, note) =>
  system.reviewer.send('POST', `${review}/attestations`, { runId, resultIds, note });
const approve = (work) => system.reviewer.send('POST', `${work.review}/decision`, verdict('approved', work));

async function resubmitted(work, design) {
  const next = await calculated(system.designer, design, work.projectId);
  await system.designer.post(`${work.review}/resubmission`, { revisionId: next.revisionId });
  return { ...work, ...next };
}

test('alerts are marked, filtered and counted beside each verdict', async () => {
  const { designer, reviewer } = system;
  const { run, runId, projectId, reviewId } = await underReview();
  const ids = async (query) => (await designer.all(`/runs/${runId}/results?${query}`)).map(({ id }) => id);
  expect(run).toMatchObject({ verdict: 'pass', alerts: 2 });
  expect(await ids('alert=true&limit=1')).toEqual([Z, RT]);
  expect(await ids('status=manual')).toHaveLength(run.counts.manual);
  expect(await ids('status=manual&alert=false')).toHaveLength(run.counts.manual - 2);
  const listed = (await designer.all(`/runs/${runId}/listing`)).flatMap(({ results }) => results);
  expect(listed.filter(({ alert }) => alert).map(({ id }) => id)).toEqual([Z, RT]);
  expect((await designer.all('/projects')).find(({ id }) => id === projectId).alertCount).toBe(2);
  expect((await reviewer.all('/reviews')).find(({ id }) => id === reviewId).alertCount).toBe(2);
});

test('a policy from an older caller leaves the reasons as they are, and a new body can begin with them', async () => {
  const { admin } = system;
  await askReasons(true);
  await admin.put(`${body()}/policy`, { ...RELEASED_POLICY, contractualDays: 9 });
  expect((await admin.get(body())).policy).toMatchObject({ contractualDays: 9, needsAlertReasons: true });
  const policyOf = async (more) => {
    const { id } = await admin.post('/organisations', { kind: 'judgement-body', name: '機関', ...more });
    return (await admin.get(`/organisations/${id}`)).policy.needsAlertReasons;
  };
  expect([await policyOf({}), await policyOf({ needsAlertReasons: true })]).toEqual([false, true]);
  const firm = await admin.send('POST', '/organisations', { kind: 'firm', name: '事務所', needsAlertReasons: true });
  expect(refusal(firm)).toEqual([409, 'not-a-body']);
});

test('once the policy asks for reasons, no batch answers an alert, not even an earlier one', async () => {
  const work = await underReview();
  await attestAll(system.reviewer, work);
  await askReasons(true);
  expect(refusal(await approve(work))).toEqual([409, 'alerts-answered']);
  expect(refusal(await attest(work, [Z, RT], '両方'))).toEqual([409, 'resultIds[0]', 'resultIds[1]']);
  expect((await attest(work, [Z], '　\u200b\n')).body.code).toBe('alert-needs-reason');
  await attest(work, [Z], '誤記');
  expect((await system.reviewer.get(work.review)).unansweredAlertIds).toEqual([RT]);
  await attest(work, [RT], '別の周期による');
  expect((await approve(work)).status).toBe(201);
});

test('only an unchanged alert is offered again, and not to one who wants a reason for each', async () => {
  const first = await underReview();
  await attestAll(system.reviewer, first);
  const work = await resubmitted(first, withAlerts({ rt: 0.6 }));
  const offered = async (query = '') => {
    const { offers } = await system.reviewer.get(`${work.review}/attestation-offers${query}`);
    return offers.flatMap(({ resultIds }) => resultIds).filter((id) => [Z, RT].includes(id));
  };
  expect([await offered(), await offered('?alerts=false')]).toEqual([[Z], []]);
  await askReasons(true);
  await system.reviewer.post(`${work.review}/attestation-renewal`, { runId: work.runId });
  expect((await system.reviewer.get(work.review)).unattestedResultIds).toEqual(expect.arrayContaining([Z, RT]));
});

test('a comparison lists an alert that is new or says something else, and the inbox follows', async () => {
  const { designer, reviewer } = system;
  const clean = await underReview(passing());
  const alerted = await resubmitted(clean, withAlerts());
  const changed = await calculated(designer, withAlerts({ rt: 0.6 }), clean.projectId);
  const alerts = (before, after) =>
    designer.all(`/revisions/${after.revisionId}/comparison/results?with=${before.revisionId}&kind=alerted`);
  expect(await alerts(clean, alerted)).toMatchObject([{ after: { alert: true } }, { after: { alert: true } }]);
  expect(await alerts(alerted, changed)).toMatchObject([{ id: RT }]);
  expect((await reviewer.all('/reviews')).find(({ id }) => id === clean.reviewId).alertCount).toBe(2);
});

describe('after an approval with one alert answered alone and one in a batch', () => {
  let work, decisionId;
  beforeAll(async () => {
    await askReasons(false);
    work = await underReview();
    await attest(work, [Z], '計算書の誤記であることを確認');
    await attestAll(system.reviewer, work);
    decisionId = (await approve(work)).body.id;
  });

  test('the bundle lists both, and an edited list is found out', async () => {
    const zip = await system.auditor.get(`/decisions/${decisionId}/bundle`);
    const files = unzipped(zip);
    const key = (await system.anyone.get('/ledger/key')).toString();
    const text = files['decision.json'].toString();
    expect(JSON.parse(text).data.alerts).toMatchObject([
      { id: Z, values: { printed: 0.7, ours: 1 }, answer: { note: '計算書の誤記であることを確認', ownReason: true } },
      { id: RT, answer: { note: '図書で確認', ownReason: false } },
    ]);
    expect(await faultsIn(files, key)).toEqual([]);
    const path = scratch.path();
    writeFileSync(path, zip);
    const run = shinsa(['verify', path, '--key', key]);
    expect(await run.ended).toBe(0);
    expect(run.out).toMatch(/Alerts: 2\n[^]*answer \(reviewer\): 計算書の誤記[^]*no reason of its own/);
    const edited = Buffer.from(text.replace('"ownReason":false', '"ownReason":true'));
    expect(await faultsIn({ ...files, 'decision.json': edited }, key)).toEqual(['decision.json']);
  });

  test('an auditor finds it by its alerts, and exports their count', async () => {
    const found = async (alerts) => (await system.auditor.all(`/decisions?alerts=${alerts}`)).map(({ id }) => id);
    expect(await found('some')).toContain(decisionId);
    expect(await found('none')).not.toContain(decisionId);
    const rows = parse(await system.auditor.get('/decisions.csv?alerts=some'), { bom: true, columns: true });
    expect(rows[0]).toMatchObject({ 警告の件数: '2', 要判断の件数: String(work.run.counts.manual) });
    expect((await auditStore(system.store)).findings).toEqual([]);
  });

  test('a minor change may keep its alerts, but neither add nor alter one', async () => {
    const change = async (printed) => {
      const { revisionId } = await calculated(system.designer, withAlerts(printed), work.projectId);
      const content = { revisionId, ground: '8号', description: '小梁の移動' };
      return system.designer.send('POST', `${work.review}/minor-changes`, content);
    };
    expect(refusal(await change({ rt: 0.6 }))).toEqual([409, 'not-minor']);
    expect(refusal(await change({ tS: 0.9 }))).toEqual([409, 'not-minor']);
    expect((await change({})).status).toBe(201);
  });
});
