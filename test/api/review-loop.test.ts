import { refusal } from '../support/client.js';
import { holding } from '../support/people.js';
import { useSystem } from '../support/system.js';
import { accepted, altered, attestAll, calculated, failing, filed, form } from '../support/work.js';
import { inDays, passing, readyToApprove, verdict } from '../support/work.js';

const system = useSystem();
const approval = async (who, work) =>
  refusal(await who.send('POST', `${work.review}/decision`, verdict('approved', work)));

async function resubmitted(work, body) {
  const next = await calculated(system.designer, body, work.projectId);
  await system.designer.post(`${work.review}/resubmission`, { revisionId: next.revisionId });
  return { ...work, ...next };
}

test('a finding goes from a private draft to its closure, and follows its result', async () => {
  const { designer, reviewer, auditor } = system;
  const first = await accepted(designer, reviewer, await calculated(designer, failing()));
  const [failure] = await reviewer.all(`/runs/${first.runId}/results?status=fail`);
  const seenOutside = () =>
    Promise.all(
      [designer, auditor].flatMap((who) =>
        [first.review, `${first.review}/findings`, `/projects/${first.projectId}/events`, '/reviews'].map(who.get),
      ),
    );
  const before = await seenOutside();
  const { id } = await reviewer.post(`${first.review}/findings`, {
    runId: first.runId,
    resultIds: [failure.id],
    text: '下書き',
  });
  const finding = `/findings/${id}`;
  await reviewer.put(finding, {
    runId: first.runId,
    resultIds: [failure.id],
    text: '壁量不足',
    document: { name: '構造計算書.pdf', page: 12 },
  });
  expect(await seenOutside()).toEqual(before);
  expect((await designer.send('GET', finding)).status).toBe(404);

  await reviewer.post(`${first.review}/notices`, { request: 'correction', replyBy: inDays(10) });
  expect(await designer.get(first.review)).toMatchObject({
    state: 'awaiting-reply',
    turn: 'firm',
    dueOn: inDays(10),
    daysLeft: 10,
  });
  const second = { ...first, ...(await calculated(designer, passing(), first.projectId)) };
  const resubmit = () => designer.send('POST', `${first.review}/resubmission`, { revisionId: second.revisionId });
  expect(refusal(await resubmit())).toEqual([409, 'findings-unanswered']);
  await designer.post(
    `${finding}/answers`,
    form(['text', '壁を追加'], ['revisionId', second.revisionId], ['files', '説明', '追加説明書.txt']),
  );
  expect((await reviewer.send('GET', `/revisions/${second.revisionId}`)).status).toBe(404);
  expect((await resubmit()).status).toBe(201);

  const seen = await reviewer.get(finding);
  expect(seen).toMatchObject({
    number: 1,
    state: 'answered',
    text: '壁量不足',
    document: { page: 12, changed: false },
  });
  expect(seen.results).toMatchObject([
    { id: failure.id, before: { status: 'fail', ratio: failure.ratio }, after: { status: 'pass' } },
  ]);
  expect((await reviewer.get(`${finding}/files/${seen.exchanges[0].files[0].sha256}`)).toString()).toBe('説明');
  await attestAll(reviewer, second);
  expect(await approval(reviewer, second)).toEqual([409, 'no-open-finding']);

  await reviewer.post(`${finding}/reopening`, { text: '図面も示してください' });
  await reviewer.post(`${first.review}/notices`, { request: 'explanation', replyBy: inDays(5) });
  expect(refusal(await designer.send('POST', `${finding}/answers`, { text: ' ' }))).toEqual([422, 'text']);
  await designer.post(`${finding}/answers`, { text: '伏図を参照' });
  await resubmit();
  await reviewer.post(`${finding}/closure`);
  expect((await designer.get(finding)).exchanges.map(({ kind }) => kind)).toEqual([
    'answered',
    'reopened',
    'answered',
    'closed',
  ]);
  await reviewer.post(`${first.review}/decision`, verdict('approved', second));
});

test('two revisions are compared, but never with a draft that the body cannot see', async () => {
  const { designer, reviewer } = system;
  const first = await accepted(designer, reviewer, await calculated(designer, failing()));
  const draft = await calculated(designer, passing(), first.projectId);
  const second = await resubmitted(first, passing());
  const compare = (query) => reviewer.send('GET', `/revisions/${second.revisionId}/comparison?${query}`);
  const { body } = await compare(`with=${first.revisionId}`);
  expect(body.inputs).toContainEqual({
    path: 'parts[本棟].storeys[1F].x.wallAreaMm2',
    before: expect.any(Number),
    after: 3_600_000,
  });
  expect(body.files.map(({ change }) => change)).toEqual(['added', 'removed']);
  expect(body.results[0]).toMatchObject({ clause: 'n1791-3.1', before: { status: 'fail' }, after: { status: 'pass' } });
  expect((await compare(`with=${first.revisionId}&limit=1&cursor=1`)).body.results).toEqual(body.results.slice(1, 2));
  expect((await compare(`with=${draft.revisionId}`)).status).toBe(404);

  const changed = (query) => reviewer.send('GET', `/revisions/${second.revisionId}/comparison/results?${query}`);
  const mended = body.results.filter(({ before }) => before.status === 'fail');
  expect(body.changedResults).toMatchObject({ failed: 0, mended: mended.length });
  expect(body.unchangedResults).toMatchObject({ fail: 0, manual: second.run.counts.manual });
  expect((await changed(`with=${first.revisionId}&kind=mended`)).body).toEqual({ items: mended, nextCursor: null });
  expect((await changed(`with=${first.revisionId}&kind=failed`)).body.items).toEqual([]);
  expect((await changed(`with=${first.revisionId}&limit=1&cursor=1`)).body.items).toEqual(body.results.slice(1, 2));
  expect((await changed(`with=${draft.revisionId}`)).status).toBe(404);
});

test('after a resubmission, attestations are offered and never carried over', async () => {
  const { reviewer } = system;
  const first = await readyToApprove(system);
  const second = await resubmitted(
    first,
    altered((design) => (design.parts[0].storeys[1].weightKN += 10)),
  );
  const manual = await reviewer.all(`/runs/${second.runId}/results?status=manual`);
  const unattested = async () => (await reviewer.get(second.review)).unattestedResultIds;
  expect(await unattested()).toHaveLength(manual.length);

  const [{ resultIds }] = (await reviewer.get(`${second.review}/attestation-offers`)).offers;
  expect(manual.filter(({ id, evidence }) => evidence && resultIds.includes(id))).toEqual([]);
  await reviewer.post(`${second.review}/attestation-renewal`, { runId: second.runId });
  expect(await unattested()).toEqual(manual.map(({ id }) => id).filter((id) => !resultIds.includes(id)));
  expect(await approval(reviewer, second)).toEqual([409, 'manual-results-attested']);
  expect(refusal(await reviewer.send('POST', `${second.review}/attestation-renewal`, { runId: second.runId }))).toEqual(
    [409, 'nothing-on-offer'],
  );
});

test('a failure that is renamed away, or moved onto evidence or a proviso, is put before the reviewer', async () => {
  const { designer, reviewer } = system;
  const slender = (design) => {
    design.parts[0].widthM.y = 3;
    design.parts[0].storeys[3].y.driftMm = 19;
    design.parts[0].storeys[4].x.driftMm = 25;
  };
  const hidden = (design) => {
    delete design.parts[0].widthM;
    design.parts[0].storeys[3].y.driftMm = 19;
    design.parts[0].provisos = { drift120: { reason: '外装材が追従する' } };
    design.parts[0].storeys[4].name = '1階';
    design.evidence.push({ clauses: ['n1791-aspect'], document: '構造計算書.pdf' });
  };
  const second = await resubmitted(
    await accepted(designer, reviewer, await calculated(designer, altered(slender))),
    altered(hidden),
  );
  const { vanishedFailures } = await reviewer.get(second.review);
  expect(vanishedFailures.map(({ clause, now }) => [clause, now])).toEqual([
    ['n1791-aspect', 'evidence'],
    ['order-82-2', 'gone'],
    ['order-82-2', 'proviso'],
    ['order-82-6.2a', 'gone'],
  ]);
  expect(await approval(reviewer, second)).toContain('vanished-failures-examined');
  await reviewer.post(`${second.review}/examinations`, {
    runId: second.runId,
    resultIds: vanishedFailures.map(({ id }) => id),
    note: '確認',
  });
  expect(await approval(reviewer, second)).not.toContain('vanished-failures-examined');
});

test('確認 waits for 適判 of the same revision, and a later one voids it', async () => {
  const { designer, judge } = system;
  const junior = await system.hire(system.reviewer, 'reviewer', holding('building-inspector'));
  const judged = async (work) => {
    const judgement = await accepted(designer, judge, work, 'judgement');
    await attestAll(judge, judgement);
    return judge.post(`${judgement.review}/decision`, verdict('approved', judgement));
  };
  const first = await readyToApprove(system);
  expect(await approval(junior, first)).toEqual([409, 'judgement-approved']);
  const voided = await judged(first);
  expect((await junior.get(first.review)).allowedActions).toContain('approve');

  const second = await resubmitted(first, passing(['files', '改', '図面.pdf']));
  await attestAll(junior, second);
  expect(await approval(junior, second)).toEqual([409, 'judgement-approved']);
  expect((await judge.get(`/decisions/${voided.id}`)).standing).toBe('superseded');
  const { reviewId: voidedReview } = await judge.get(`/decisions/${voided.id}`);
  expect((await judge.all('/reviews')).find(({ id }) => id === voidedReview).standing).toBe('superseded');
  expect((await junior.get(`/projects/${first.projectId}`)).otherOutcomes).toMatchObject([{ standing: 'superseded' }]);
  const { eventHash } = await judge.get(`/decisions/${(await judged(second)).id}`);
  const { id } = await junior.post(`${second.review}/decision`, verdict('approved', second));
  expect((await junior.get(`/decisions/${id}`)).judgementHash).toBe(eventHash);
});

test('an older law, a minor change, a change of plan and a loss of effect', async () => {
  const { designer, reviewer, auditor } = system;
  const dated = (...more) => altered((design) => (design.codeDate = '2024-04-01'), ...more);
  const work = await accepted(designer, reviewer, await calculated(designer, dated()));
  await attestAll(reviewer, work);
  expect(await approval(reviewer, work)).toEqual([409, 'law-in-force']);
  await reviewer.post(`${work.review}/older-law`, { reason: '改正前に着工' });
  const { id } = await reviewer.post(`${work.review}/decision`, verdict('approved', work));

  const { revisionId } = await calculated(designer, dated(['files', '小梁', '変更.txt']), work.projectId);
  await designer.post(`${work.review}/minor-changes`, { revisionId, ground: '第8号', description: '小梁の移動' });
  expect((await reviewer.get(`/revisions/${revisionId}`)).number).toBe(2);
  const change = await filed(designer, reviewer, await calculated(designer, passing(), work.projectId));
  expect((await reviewer.get(change.review)).changes).toBe(id);
  await designer.post(`${change.review}/withdrawal`);
  expect(refusal(await reviewer.send('POST', `${change.review}/acceptance`))).toEqual([409, 'review-closed']);

  await auditor.post(`/decisions/${id}/loss-of-effect`, { reason: '不適合と認める' });
  expect(await designer.get(`/decisions/${id}`)).toMatchObject({ outcome: 'approved', standing: 'lost-effect' });
});

test("a body's policy asks for two reviewers, sets its period, and bars its affiliate", async () => {
  const { admin, designer, otherReviewer: first, judge } = system;
  const second = await system.hire(first, 'reviewer', holding('building-inspector'));
  const policy = { group: '同系列', buildingOfficial: true, contractualDays: null, needsConcurrence: true };
  for (const body of [first, judge]) await admin.put(`/organisations/${body.organisationId}/policy`, policy);
  const work = await accepted(designer, first, await calculated(designer, failing()));
  await expect(filed(designer, judge, work, 'judgement')).rejects.toThrow('bodies-affiliated');
  await first.post(`${work.review}/extensions`, { days: 5, reason: '大規模' });
  expect(await designer.get(work.review)).toMatchObject({
    dueOn: inDays(40),
    clock: { basis: 'statutory', days: 35, extendedDays: 5 },
  });

  const reject = () => first.send('POST', `${work.review}/decision`, verdict('rejected', work));
  expect(refusal(await reject())).toEqual([409, 'second-reviewer-concurs']);
  await second.post(`${work.review}/concurrence`, {
    outcome: 'rejected',
    revisionId: work.revisionId,
    runId: work.runId,
  });
  expect((await designer.get(work.review)).concurrences).toEqual([]);
  expect((await reject()).status).toBe(201);
});
