import {
  approve,
  concur,
  earlierFailingRunIds,
  examineVanishedFailures,
  recogniseOlderLaw,
  reject,
  standingOf,
} from '#review';
import { approvedOn, by, calculated, circumstances, decided, decision, drafted, given } from '../testing/history.js';
import { judgementFiled, lostEffect, NOW, policies, remarked, resubmitted, reviewer } from '../testing/history.js';
import { reviewFiled, signedOff, specialist, underReview, withdrawn } from '../testing/history.js';

const second = decision({ revisionId: 'r2', runId: 'run2' });

describe('the law in force', () => {
  const older = underReview({}, { codeDate: '2025-03-31' });
  const command = { reviewId: 'review', reason: '着工済み' };
  const recognised = { type: 'older-law-recognised', data: { ...command, codeDate: '2025-03-31' } };

  test('is that of the day of the decision, in Japan', () => {
    expect(approvedOn(given(older).when(reviewer, approve, decision(), '2025-03-31T14:59:59Z'))).toContain(
      'law-in-force',
    );
    given(older).when(reviewer, approve, decision(), '2025-03-31T15:00:00Z').thenRefused('law-in-force');
    expect(
      approvedOn(
        given(underReview({}, { codeDate: '2025-04-01' })).when(reviewer, approve, decision(), '2025-03-31T15:00:00Z'),
      ),
    ).toContain('law-in-force');
  });

  test('gives way to a recorded reason, for that date only', () => {
    given(older).when(reviewer, recogniseOlderLaw, command).thenRecords(recognised);
    given(older)
      .when(reviewer, recogniseOlderLaw, { ...command, codeDate: '2025-03-31' })
      .thenRecords(recognised);
    given(older)
      .when(reviewer, recogniseOlderLaw, { ...command, codeDate: '2010-01-01' })
      .thenRefused('other-code-date');
    expect(approvedOn(given(older, recognised).when(reviewer, approve, decision()))).toContain('law-in-force');
    given(older, recognised, calculated(2, {}, { codeDate: '2010-01-01' }), resubmitted(2))
      .when(reviewer, approve, second)
      .thenRefused('law-in-force');
  });

  test('is never one that is still to come', () => {
    const before = '2025-03-01T00:00:00Z';
    given(underReview()).when(reviewer, recogniseOlderLaw, command, before).thenRefused('not-older-law');
    given(underReview()).when(reviewer, approve, decision(), before).thenRefused('law-in-force');
  });
});

describe('適判', () => {
  const needed = { judgement: true };
  const waivable = { judgement: true, judgementWaivedBy: ['special-inspector'] };
  const judged = (outcome, n = 1, id = 'judgement') => [judgementFiled(n, id), decided(outcome, n, id)];
  const standing = (...history) => {
    const project = given(...history).state();
    return standingOf(project, project.reviews.get('judgement'));
  };

  test('of the same digest lets 確認 approve, and is linked', () => {
    const approval = given(underReview(needed), judged('approved')).when(reviewer, approve, decision());
    expect(approvedOn(approval).slice(-2)).toEqual(['judgement-approved', 'bodies-independent']);
    expect(approval.events()[0].data.judgementHash).toBe('h8');
  });

  test.each([
    ['missing', []],
    ['still open', [judgementFiled(1)]],
    ['a rejection', judged('rejected')],
    ['without effect', [...judged('approved'), lostEffect('judgement')]],
    ['of another revision', [...calculated(2), ...judged('approved', 2)]],
    ['followed by a filing of another revision', [...judged('approved'), ...calculated(2), judgementFiled(2, 'later')]],
  ])('that is %s stops 確認', (_, history) => {
    given(underReview(needed), history).when(specialist, approve, decision()).thenRefused('judgement-approved');
  });

  test('is voided, visibly, by a later revision once that is filed', () => {
    const history = [...underReview(needed), ...judged('approved'), ...calculated(2, needed)];
    expect(standing(history)).toBe('stands');
    expect(standing(history, resubmitted(2))).toBe('superseded');
    expect(standing(history, resubmitted(2), withdrawn())).toBe('stands');
    given(history, resubmitted(2)).when(reviewer, approve, second).thenRefused('judgement-approved');
  });

  test('stands again once 確認 is back on its revision', () => {
    const back = [
      ...underReview(needed),
      ...judged('approved'),
      ...calculated(2),
      resubmitted(2),
      decided('rejected', 2),
    ];
    expect([standing(back), standing(back, reviewFiled(1, 'again'))]).toEqual(['superseded', 'stands']);
  });

  test('is not waived while it is under way, or by sending a rejected design again', () => {
    given(underReview(waivable), judgementFiled(1))
      .when(specialist, approve, decision())
      .thenRefused('judgement-approved');
    const after = (designSha256) =>
      given(underReview(waivable), judged('rejected'), calculated(2, waivable, { designSha256 }), resubmitted(2)).when(
        specialist,
        approve,
        second,
      );
    after('design').thenRefused('judgement-approved');
    expect(approvedOn(after('mended'))).toContain('judgement-waived');
  });

  test('stays with the 確認 that rests on it while a change of plan is reviewed', () => {
    const approved = [
      ...underReview(needed),
      ...judged('approved'),
      decided('approved', 1, 'review', { judgementHash: 'h8' }),
    ];
    expect(standing(approved, calculated(2), reviewFiled(2, 'change'))).toBe('stands');
    expect(standing(approved, calculated(2), judged('approved', 2, 'later'))).toBe('superseded');
  });

  test('by a body that has since joined the same group does not count', () => {
    const affiliated = circumstances({ policies: policies({ group: 'g' }, { group: 'g' }) });
    given(underReview(needed), judged('approved'))
      .when(reviewer, approve, decision({ circumstances: affiliated }))
      .thenRefused('bodies-independent');
  });

  test("is waived on route 2 by the deciding reviewer's qualification, but not overruled", () => {
    expect(approvedOn(given(underReview(waivable)).when(specialist, approve, decision()))).toContain(
      'judgement-waived',
    );
    given(underReview(waivable)).when(reviewer, approve, decision()).thenRefused('judgement-approved');
    given(underReview(waivable), judged('rejected'))
      .when(specialist, approve, decision())
      .thenRefused('judgement-approved');
  });
});

test('a 構造設計一級建築士 is needed again for each revision', () => {
  const needed = { structuralArchitect: true };
  given(underReview(needed)).when(reviewer, approve, decision()).thenRefused('structural-architect');
  expect(approvedOn(given(underReview(needed), signedOff(1)).when(reviewer, approve, decision()))).toContain(
    'structural-architect',
  );
  given(underReview(needed), signedOff(1), calculated(2, needed), resubmitted(2))
    .when(reviewer, approve, second)
    .thenRefused('structural-architect');
});

describe('concurrence', () => {
  const twoNeeded = decision({ circumstances: circumstances({ policies: policies({ needsConcurrence: true }) }) });
  const concurred = (outcome) => ({ type: 'review-concurred', data: { reviewId: 'review', runId: 'run1', outcome } });
  const agreed = by(specialist, concurred('approved'));

  test('by a second reviewer is linked from the decision', () => {
    given(underReview())
      .when(specialist, concur, decision({ outcome: 'approved' }))
      .thenRecords(concurred('approved'));
    const [{ data }] = given(underReview(), agreed).when(reviewer, approve, twoNeeded).events();
    expect(data.concurrence).toEqual({ actor: specialist, at: NOW, version: 7, hash: 'h7' });
  });

  test.each([
    ['none', []],
    ["one's own", [by(reviewer, concurred('approved'))]],
    ['one that was changed', [agreed, by(specialist, concurred('rejected'))]],
    ['one from before a finding', [agreed, drafted('f'), remarked('closed', 'f')]],
    ['one from before a resubmission', [agreed, resubmitted(1)]],
  ])('is not %s', (_, history) => {
    given(underReview(), history).when(reviewer, approve, twoNeeded).thenRefused('second-reviewer-concurs');
  });

  test('is needed for a rejection too', () => {
    given(underReview(), agreed).when(reviewer, reject, twoNeeded).thenRefused('second-reviewer-concurs');
  });
});

describe('a failure that vanished', () => {
  const vanished = [{ id: 'x', clause: 'c', failedInRunId: 'run1', now: 'gone' }];
  const history = [...underReview({ fail: 1 }), ...calculated(2), resubmitted(2)];
  const approval = { ...second, circumstances: circumstances({ vanishedFailures: vanished }) };
  const data = { reviewId: 'review', runId: 'run2', resultIds: ['x'], note: '部材を撤去' };
  const examined = { type: 'vanished-failures-examined', data };

  test('stops approval until a reviewer has examined it', () => {
    given(history).when(reviewer, approve, approval).thenRefused('vanished-failures-examined');
    given(history)
      .when(reviewer, examineVanishedFailures, { ...data, vanished })
      .thenRecords(examined);
    given(history)
      .when(reviewer, examineVanishedFailures, { ...data, vanished: [] })
      .thenRefused('resultIds[0]');
    expect(approvedOn(given(history, examined).when(reviewer, approve, approval))).toContain(
      'vanished-failures-examined',
    );
  });

  test("is looked for in all that this body was given, and in no draft or other body's filing", () => {
    const failing = { fail: 1 };
    const project = given(
      underReview(failing),
      withdrawn(),
      calculated(2, failing),
      calculated(3, failing),
      judgementFiled(3),
      calculated(4),
      reviewFiled(4, 'new'),
    ).state();
    expect(earlierFailingRunIds(project, project.reviews.get('new'))).toEqual(['run1']);
  });
});

test('a run of an engine that is no longer sound supports no approval', () => {
  const history = underReview().map((event) =>
    event.type === 'run-completed' ? { ...event, data: { ...event.data, engineVersion: '0.0.0' } } : event,
  );
  given(history).when(reviewer, approve, decision()).thenRefused('engine-sound');
});

test.each([approve, reject, concur])(
  'a reviewer without the qualification does not decide or concur, case %#',
  (decide) => {
    const trainee = { ...reviewer, qualifications: [{ kind: 'structural-judge', number: '1' }] };
    given(underReview())
      .when(trainee, decide, decision({ outcome: 'approved' }))
      .thenRefused('qualified-reviewer');
  },
);
