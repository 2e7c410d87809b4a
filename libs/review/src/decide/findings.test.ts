import { answerFinding, approve, closeFinding, discardFinding, draftFinding, issueFindings, reachOf } from '#review';
import { redraftFinding, reopenFinding, resubmit, Sight, turnOf } from '#review';
import {
  answered,
  approvedOn,
  auditor,
  calculated,
  citing,
  clerk,
  decision,
  designer,
  drafted,
} from '../testing/history.js';
import { given, issued, NOTICE, remarked, resubmitted, result, reviewer, underReview } from '../testing/history.js';

const F = { reviewId: 'review', findingId: 'f' };
const draft = (more = {}) => ({ ...F, text: '指摘', citation: citing(), ...more });
const answer = (more = {}) => ({ ...F, text: '回答', files: [], ...more });
const remark = { ...F, text: '所見' };
const resubmission = (revisionId) => ({ reviewId: 'review', revisionId, note: '' });

const asked = [...underReview(), drafted('f'), issued({ f: 1 })];
const back = [...asked, answered('f'), resubmitted(1)];

test('a finding is general, or on results, or on a page of a document', () => {
  const results = [result('x', 'fail')];
  const raise = (more) => given(underReview()).when(reviewer, draftFinding, draft(more));
  raise({}).thenRecords(drafted('f'));
  raise({ runId: 'run1', citation: citing(...results) }).thenRecords(drafted('f', { results }));
  raise({ document: { name: '図面.pdf', page: 3 } }).thenRecords(
    drafted('f', { document: { name: '図面.pdf', sha256: 'drawing', page: 3 } }),
  );
  raise({ document: { name: 'other.pdf' } }).thenRefused('document.name');
  raise({ runId: 'run2', citation: citing(...results) }).thenRefused('not-the-current-run');
  raise({ runId: 'run1', citation: { resultIds: ['ghost'], found: [] } }).thenRefused('resultIds[0]');
  given(underReview()).when(clerk, draftFinding, draft()).thenRefused('forbidden');
});

test('only a draft can be rewritten or discarded', () => {
  given(underReview(), drafted('f'))
    .when(reviewer, redraftFinding, draft({ text: '改' }))
    .thenRecords(drafted('f', { text: '改' }));
  given(underReview(), drafted('f'))
    .when(reviewer, discardFinding, F)
    .thenRecords({ type: 'finding-discarded', data: F });
  given(asked).when(reviewer, redraftFinding, draft()).thenRefused('finding-in-another-state');
  given(asked).when(reviewer, discardFinding, F).thenRefused('finding-in-another-state');
});

test('drafts are private to the body', () => {
  const project = given(asked, drafted('secret')).state();
  const seenBy = (person) => {
    const sight = new Sight(project, reachOf(person, ['body']));
    return [
      [...sight.review('review').findings.keys()],
      sight.seesEvent(drafted('secret')),
      sight.seesEvent(issued({ f: 1 })),
    ];
  };
  expect(seenBy(clerk)).toEqual([['f', 'secret'], true, true]);
  expect(seenBy(designer)).toEqual([['f'], false, true]);
  expect(seenBy(auditor)).toEqual([['f'], false, true]);
});

test('a notice numbers its findings without gaps, and a reopened one keeps its number', () => {
  given(back, remarked('reopened', 'f'), drafted('lost'), drafted('g'), {
    type: 'finding-discarded',
    data: { ...F, findingId: 'lost' },
  })
    .when(reviewer, issueFindings, NOTICE)
    .thenRecords(issued({ f: 1, g: 2 }));
});

test('a notice that names its findings goes out only while they are as they were seen', () => {
  const seen = { ...NOTICE, findings: [{ id: 'f', text: drafted('f').data.text }] };
  given(underReview(), drafted('f'))
    .when(reviewer, issueFindings, seen)
    .thenRecords(issued({ f: 1 }));
  given(underReview(), drafted('f'), drafted('g')).when(reviewer, issueFindings, seen).thenRefused('findings-changed');
  given(underReview(), drafted('f', { text: '別' }))
    .when(reviewer, issueFindings, seen)
    .thenRefused('findings-changed');
});

test('a notice needs a finding, and a date after today in Japan', () => {
  given(underReview()).when(reviewer, issueFindings, NOTICE).thenRefused('nothing-to-issue');
  given(underReview(), drafted('f'))
    .when(reviewer, issueFindings, NOTICE, '2026-04-14T14:59:59Z')
    .thenRecords(issued({ f: 1 }));
  given(underReview(), drafted('f'))
    .when(reviewer, issueFindings, NOTICE, '2026-04-14T15:00:00Z')
    .thenRefused('replyBy');
});

test('the firm answers in its turn', () => {
  given(asked, calculated(2))
    .when(designer, answerFinding, answer({ revisionId: 'r2' }))
    .thenRecords(answered('f', 'r2'));
  given(asked)
    .when(designer, answerFinding, answer({ revisionId: 'r9' }))
    .thenRefused('revisionId');
  given(asked).when(reviewer, answerFinding, answer()).thenRefused('forbidden');
  given(back).when(designer, answerFinding, answer()).thenRefused('not-your-turn');
});

test('the firm cannot resubmit while a finding is unanswered, or short of the revision that it promised', () => {
  const two = [...underReview(), issued({ f: 1, g: 2 }), ...calculated(2), answered('f', 'r2')];
  given(two).when(designer, resubmit, resubmission('r2')).thenRefused('findings-unanswered');
  given(two, answered('g')).when(designer, resubmit, resubmission('r1')).thenRefused('revision-too-old');
  given(two, answered('g'), drafted('h')).when(designer, resubmit, resubmission('r2')).thenRecords(resubmitted(2));
  given(asked, answered('f')).when(designer, resubmit, resubmission('r1')).thenRecords(resubmitted(1));
});

test('the reviewer closes or reopens', () => {
  given(back).when(reviewer, closeFinding, remark).thenRecords(remarked('closed', 'f'));
  given(back, remarked('closed', 'f')).when(reviewer, reopenFinding, remark).thenRecords(remarked('reopened', 'f'));
  given(back).when(designer, closeFinding, remark).thenRefused('forbidden');
  given(underReview(), drafted('f')).when(reviewer, closeFinding, remark).thenRefused('finding-in-another-state');
  given(asked, answered('f')).when(reviewer, reopenFinding, remark).thenRefused('not-your-turn');
});

test.each([
  ['drafted', [...underReview(), drafted('f')], 'body'],
  ['issued', asked, 'firm'],
  ['answered', [...asked, answered('f')], 'firm'],
  ['resubmitted', back, 'body'],
  ['reopened', [...back, remarked('closed', 'f'), remarked('reopened', 'f')], 'body'],
])('a finding that is %s stops approval', (_, history, turn) => {
  given(history).when(reviewer, approve, decision()).thenRefused('no-open-finding');
  expect(turnOf(given(history).state().reviews.get('review'))).toBe(turn);
});

test('closing the last finding gives the body its turn back, and the history leaves the draft out', () => {
  const closed = given(asked, remarked('closed', 'f'));
  expect(turnOf(closed.state().reviews.get('review'))).toBe('body');
  const approval = closed.when(reviewer, approve, decision());
  expect(approvedOn(approval)).toContain('no-open-finding');
  expect(approval.events()[0].data.history).toEqual(['h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'h8', 'h9']);
});

test('a promised correction must arrive: a later answer does not undo the promise, and closing does not skip it', () => {
  const promised = [...asked, ...calculated(2), answered('f', 'r2'), answered('f')];
  given(promised).when(designer, resubmit, resubmission('r1')).thenRefused('revision-too-old');
  given(promised).when(reviewer, closeFinding, remark).thenRefused('correction-not-submitted');
  given(promised, resubmitted(2)).when(reviewer, closeFinding, remark).thenRecords(remarked('closed', 'f'));
});
