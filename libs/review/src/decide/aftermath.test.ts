import { recordLossOfEffect, recordMinorChange, standingOf, tidingsOf } from '#review';
import { architect, auditor, calculated, decided, designer, given, lostEffect, reviewer } from '../testing/history.js';
import { judgementFiled, PART, reviewFiled, revisionRecorded, signedOff, underReview } from '../testing/history.js';
import { runCompleted, runRequested } from '../testing/history.js';

const approved = [...underReview(), decided('approved')];
const change = { reviewId: 'review', revisionId: 'r2', ground: '8号', description: '小梁の移動' };
const recorded = { type: 'minor-change-recorded', data: { ...change, revisionDigest: 'digest2' } };
const loss = { decisionId: 'd-review', reason: '理由', overseenBodyIds: ['body'] };

test('a minor change is a later revision that passes', () => {
  given(approved, calculated(2)).when(designer, recordMinorChange, change).thenRecords(recorded);
  given(underReview(), calculated(2)).when(designer, recordMinorChange, change).thenRefused('not-approved');
  given(approved, lostEffect(), calculated(2))
    .when(designer, recordMinorChange, change)
    .thenRefused('no-standing-confirmation');
});

test.each([
  ['fails', calculated(2, { fail: 1 })],
  ['is incomplete', calculated(2, { incomplete: 1 })],
  ['is not yet calculated', revisionRecorded(2)],
  ['takes another route', calculated(2, {}, { parts: [{ ...PART, routes: ['1', '3'] }] })],
  ['is of another structure', calculated(2, {}, { parts: [{ ...PART, structures: ['rc', 'steel'] }] })],
  ['has another site', calculated(2, {}, { siteSha256: 'other' })],
  ['has one more part', calculated(2, {}, { parts: [PART, { ...PART, name: 'b' }] })],
  ['has one more storey', calculated(2, {}, { parts: [{ ...PART, storeys: 4 }] })],
  ['is higher', calculated(2, {}, { parts: [{ ...PART, heightM: 10.1 }] })],
  ['no longer states its area', calculated(2, {}, { parts: [{ ...PART, floorAreaM2: null }] })],
  ['now needs 適判', calculated(2, { judgement: true })],
  ['has a new manual result', calculated(2, { manual: ['m'] })],
  ['was rejected as a change of plan', [...calculated(2), reviewFiled(2, 'change'), decided('rejected', 2, 'change')]],
  ['takes another date', calculated(2, {}, { codeDate: '2010-01-01' })],
  ['is already on record', [...calculated(2), recorded]],
])('a revision that %s is no minor change', (_, history) => {
  given(approved, history).when(designer, recordMinorChange, change).thenRefused('not-minor');
});

test('a routine question that became an alert is no minor change', () => {
  const alertResults = new Map([['m', { id: 'm', alert: true }]]);
  given(underReview({ manual: ['m'] }), decided('approved'), calculated(2, { manual: ['m'], alerts: ['m'] }))
    .when(designer, recordMinorChange, { ...change, alertResults })
    .thenRefused('not-minor');
});

test('a routine question that a newer engine asks of the approved revision too does not stand in the way', () => {
  const recalculated = [runRequested(1, 'again'), runCompleted(1, { manual: ['new'] }, 'again')];
  given(approved, recalculated, calculated(2, { manual: ['new'] }))
    .when(designer, recordMinorChange, change)
    .thenRecords(recorded);
});

test('a minor change needs the 構造設計一級建築士 again', () => {
  const history = given(approved, calculated(2, { structuralArchitect: true }));
  history.when(designer, recordMinorChange, change).thenRefused('structural-architect');
  history.when(architect, recordMinorChange, change).thenRecords(signedOff(2), recorded);
});

test('only an overseeing auditor records that an approval lost effect, once', () => {
  given(approved).when(auditor, recordLossOfEffect, loss).thenRecords(lostEffect());
  given(approved)
    .when(auditor, recordLossOfEffect, { ...loss, overseenBodyIds: ['other'] })
    .thenRefused('forbidden');
  given(approved).when(reviewer, recordLossOfEffect, loss).thenRefused('forbidden');
  given(approved, lostEffect()).when(auditor, recordLossOfEffect, loss).thenRefused('not-in-effect');
  given(underReview(), decided('rejected')).when(auditor, recordLossOfEffect, loss).thenRefused('not-in-effect');
});

test.each([
  [[], 'stands'],
  [[lostEffect()], 'lost-effect'],
  [[...calculated(2), reviewFiled(2, 'change'), decided('rejected', 2, 'change')], 'stands'],
  [[...calculated(2), reviewFiled(2, 'change'), decided('approved', 2, 'change')], 'superseded'],
])("an approval's standing, case %#", (history, standing) => {
  const project = given(approved, history).state();
  expect(standingOf(project, project.reviews.get('review'))).toBe(standing);
});

test('a lower and smaller building is still a minor change', () => {
  given(approved, calculated(2, {}, { parts: [{ ...PART, storeys: 2, heightM: 7, floorAreaM2: 400 }] }))
    .when(designer, recordMinorChange, change)
    .thenRecords(recorded);
});

test('when a 適判 loses effect, the 確認 that rests on it is told, and takes no minor change', () => {
  const judged = [judgementFiled(1), decided('approved', 1, 'judgement')];
  const history = given(
    underReview(),
    judged,
    decided('approved', 1, 'review', { judgementHash: 'h8' }),
    lostEffect('judgement'),
    calculated(2),
  );
  expect(tidingsOf(history.state(), lostEffect('judgement')).map(({ organisationId }) => organisationId)).toEqual([
    'firm',
    'judges',
    'body',
  ]);
  history.when(designer, recordMinorChange, change).thenRefused('no-standing-confirmation');
});
