import { parse } from 'csv-parse/sync';
import { ENGINE_VERSION } from '#calc';
import { sha256 } from '#ledger';
import { exportsOf } from '#store';
import { refusal } from '../support/client.js';
import { holding } from '../support/people.js';
import { useSystem } from '../support/system.js';
import { accepted, altered, calculated, decided, failing, newProject, verdict } from '../support/work.js';

const system = useSystem();
const made = {};
const FORMULA = '=1+1,"ﾋﾞﾙ"';

const names = (hits) => hits.map(({ id }) => Object.keys(made).find((name) => made[name].id === id));
const find = async (query, who = system.auditor) => names(await who.all(`/decisions?${new URLSearchParams(query)}`));
const oversee = (...reviewers) =>
  system.admin.put(`/organisations/${system.auditor.organisationId}/oversight`, {
    bodyIds: reviewers.map(({ organisationId }) => organisationId),
  });

beforeAll(async () => {
  const { designer, otherDesigner, reviewer, otherReviewer } = system;
  const softStorey = altered((design) => (design.parts[0].storeys[4].x.driftMm = 3));
  made.soft = await decided(system, softStorey, 'approved', await newProject(designer, FORMULA));
  made.old = await decided(system);
  system.colleague = await system.hire(reviewer, 'reviewer', holding('special-inspector'));
  const renamed = altered((design) => (design.name = '計画変更'));
  made.changed = await decided({ designer, reviewer: system.colleague }, renamed, 'approved', made.old.projectId);
  made.elsewhere = await decided({ designer, reviewer: otherReviewer }, failing(), 'rejected');
  const unsigned = await calculated(otherDesigner, failing());
  system.signer = await system.hire(otherDesigner, 'designer', holding('structural-architect'));
  await system.signer.post(`/revisions/${unsigned.revisionId}/sign-off`);
  const signed = await accepted(otherDesigner, reviewer, unsigned);
  made.rejected = await reviewer.post(`${signed.review}/decision`, verdict('rejected', signed));
});

test('each caller finds the decisions within their reach, whatever they ask for', async () => {
  const { designer, otherDesigner, reviewer, otherAuditor, judge, otherReviewer } = system;
  expect(await find({})).toEqual(['rejected', 'changed', 'old', 'soft']);
  expect(await find({}, reviewer)).toEqual(['rejected', 'changed', 'old', 'soft']);
  expect(await find({}, designer)).toEqual(['elsewhere', 'changed', 'old', 'soft']);
  expect(await find({}, otherAuditor)).toEqual(['elsewhere']);
  expect(await find({}, judge)).toEqual([]);
  expect(await find({ body: otherReviewer.organisationId })).toEqual([]);
  expect(await find({ firm: designer.organisationId }, otherDesigner)).toEqual([]);
});

test('the choices name only what lies within reach, and each one finds its decisions', async () => {
  const { auditor, designer, otherDesigner, signer, reviewer, colleague, otherReviewer, judge } = system;
  const offered = async (who, filter) =>
    (await who.get('/search-choices')).named
      .flatMap((choice) => (choice.filter === filter ? [choice.value] : []))
      .sort();
  const ids = (...members) => members.map(({ id }) => id).sort();
  expect(await offered(auditor, 'designer')).toEqual(ids(designer, otherDesigner, signer));
  expect(await offered(auditor, 'reviewer')).toEqual(ids(reviewer, colleague));
  expect(await offered(auditor, 'body')).toEqual([reviewer.organisationId]);
  expect(await offered(designer, 'reviewer')).toEqual(ids(reviewer, colleague, otherReviewer));
  expect(await offered(otherDesigner, 'firm')).toEqual([otherDesigner.organisationId]);
  expect((await judge.get('/search-choices')).named).toEqual([
    { filter: 'body', value: judge.organisationId, name: 'judgement-body', organisation: null },
  ]);

  const { named, clauses } = await auditor.get('/search-choices');
  for (const { filter, value } of named) expect(await find({ [filter]: value })).not.toEqual([]);
  expect(clauses.filter(({ clause }) => clause === 'order-82-2')).toMatchObject([{ values: ['angle'] }]);
});

test('pages merge several bodies in either order', async () => {
  await oversee(system.reviewer, system.otherReviewer);
  expect(await find({ limit: 2 })).toEqual(['rejected', 'elsewhere', 'changed', 'old', 'soft']);
  expect(await find({ limit: 1, sort: 'oldest' })).toEqual(['soft', 'old', 'changed', 'elsewhere', 'rejected']);
  expect(await find({ body: system.otherReviewer.organisationId })).toEqual(['elsewhere']);
  await oversee(system.reviewer);
});

test('each fact of a decision narrows the search', async () => {
  const { otherDesigner, colleague } = system;
  for (const [query, expected] of [
    [{ firm: otherDesigner.organisationId }, ['rejected']],
    [{ designer: otherDesigner.id }, ['rejected']],
    [{ designer: system.signer.id }, ['rejected']],
    [{ reviewer: colleague.id }, ['changed']],
    [{ outcome: 'approved', route: '2', engineVersion: ENGINE_VERSION }, ['changed', 'old', 'soft']],
    [{ standing: 'stands', route: '2-1', kind: 'confirmation' }, ['changed', 'soft']],
    [{ standing: 'superseded' }, ['old']],
    [{ route: '1' }, []],
    [{ kind: 'judgement' }, []],
    [{ engineVersion: '0.0.0' }, []],
    [{ q: '"びる"' }, ['soft']],
    [{ q: '%' }, []],
  ]) {
    expect([query, await find(query)]).toEqual([query, expected]);
  }
});

test('approvals with Rs under 0.65 come with the results that match', async () => {
  const { items } = await system.auditor.get('/decisions?outcome=approved&value=Rs&valueBelow=0.65');
  expect(items).toMatchObject([{ id: made.soft.id, matchCount: 1, matches: [{ subject: { storey: '1F' } }] }]);
  const stiffness = [3600 / 1.3, 3600 / 1.6, 3600 / 1.7, 4000 / 3];
  expect(items[0].matches[0].values.Rs).toBeCloseTo((4 * stiffness[3]) / stiffness.reduce((a, b) => a + b), 9);
});

test('the conditions on results hold for one and the same result', async () => {
  expect(await find({ status: 'fail' })).toEqual(['rejected']);
  expect(await find({ clause: 'order-82-6.2a', status: 'fail' })).toEqual([]);
  expect(await find({ clause: 'order-82-6.2a', ratioAbove: 0.9, ratioBelow: 1 })).toEqual(['soft']);
  expect(await find({ value: 'Rs', valueAbove: 1.3 })).toEqual(['soft']);
  expect(await find({ value: 'Rs', valueAbove: 1.3, valueBelow: '' })).toEqual(['soft']);
  expect(await find({ value: "Rs'; ?" })).toEqual([]);
});

test('a hit counts all its matches, and shows those furthest past the bound', async () => {
  const hit = async (query) => (await system.auditor.get(`/decisions?sort=oldest&limit=1&${query}`)).items[0];
  const values = (await hit('value=Rs&valueBelow=5')).matches.map((match) => match.values.Rs);
  expect([values.length, values]).toEqual([8, values.toSorted((a, b) => a - b)]);
  const passed = await hit('status=pass');
  expect([passed.matchCount, passed.matches.length]).toEqual([made.soft.run.counts.pass, 20]);
});

test.each([
  ['valueBelow=0.65', 'value'],
  ['value=Rs&valueBelow=%20', 'valueBelow'],
  ['value=Rs&valueBelow=1e999', 'valueBelow'],
  ['ratioAbove=1&ratioBelow=0.9', 'ratioBelow'],
  ['from=2026-02-01&to=2026-01-31', 'to'],
  ['from=2026-02-30', 'from'],
  ['route=4', 'route'],
  ['cursor=1_x', 'cursor'],
  ['q=%00', 'q'],
  ['bodyId=x', 'bodyId'],
])('%s is refused', async (query, field) => {
  expect(refusal(await system.auditor.send('GET', `/decisions?${query}`))).toEqual([422, field]);
});

test("a search exports as CSV in which a user's text is no formula, and goes on record", async () => {
  const { auditor, designer, otherAuditor, reviewer } = system;
  const { bytes, headers } = await auditor.send('GET', '/decisions.csv?value=Rs&valueBelow=0.65');
  expect([headers.get('content-type'), bytes.toString('hex', 0, 3)]).toEqual(['text/csv; charset=utf-8', 'efbbbf']);
  expect(parse(bytes, { bom: true, columns: true })).toMatchObject([
    { 物件名: `'${FORMULA}`, 結果: '承認', 対象: '本棟 1F x', Rs: expect.stringMatching(/^0\.629/) },
  ]);
  await designer.get('/decisions.csv');
  const inSight = async (who) => (await who.all(`/decisions?firm=${designer.organisationId}`)).length;
  await reviewer.get(`/decisions/${made.old.id}/bundle`);
  const bodyIds = [reviewer.organisationId];
  expect(await auditor.all('/exports?limit=1')).toMatchObject([
    { kind: 'bundle', actor: { id: reviewer.id }, bodyIds, subject: { decisionId: made.old.id } },
    { kind: 'search', actor: { id: designer.id }, bodyIds, subject: { total: await inSight(auditor) } },
    { kind: 'search', subject: { search: { value: 'Rs', valueBelow: 0.65 }, total: 1, sha256: sha256(bytes) } },
  ]);
  const elsewhere = await otherAuditor.all('/exports');
  expect(elsewhere).toMatchObject([{ actor: { id: designer.id }, subject: { total: await inSight(otherAuditor) } }]);
  expect(JSON.stringify(elsewhere)).not.toContain(reviewer.organisationId);
  const both = await exportsOf(system.store.pool, [...bodyIds, ...elsewhere[0].bodyIds], { kind: 'search', limit: 1 });
  expect(both).toMatchObject([{ bodyIds: { length: 2 }, subject: { total: await inSight(designer) } }]);
});

test('days begin and end at midnight in Japan', async () => {
  const move = ({ id }, at) => system.sql('UPDATE decisions SET decided_at = $2 WHERE id = $1', [id, at]);
  await move(made.soft, '2020-03-31T14:59:59.999Z');
  await move(made.old, '2020-03-31T15:00:00.000Z');
  expect(await find({ to: '2020-03-31' })).toEqual(['soft']);
  expect(await find({ from: '2020-04-01', to: '2020-04-01' })).toEqual(['old']);
  expect(await find({ from: '0000-01-01', to: '9999-12-31' })).toHaveLength(4);
});

test('a loss of effect shows at once', async () => {
  await system.auditor.post(`/decisions/${made.soft.id}/loss-of-effect`, { reason: '理由' });
  expect(await find({ standing: 'lost-effect' })).toEqual(['soft']);
});
