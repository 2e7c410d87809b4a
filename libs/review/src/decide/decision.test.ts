import { NO_POLICY } from '#kernel';
import { allowedActions, approve, attestResults, reject } from '#review';
import {
  attested,
  auditor,
  citing,
  clerk,
  decided,
  designer,
  given,
  otherReviewer,
  result,
} from '../testing/history.js';
import {
  reviewAccepted,
  reviewer,
  reviewFiled,
  revisionRecorded,
  runCompleted,
  runFailed,
} from '../testing/history.js';
import { circumstances, decision, NOW, runRequested, underReview, worker } from '../testing/history.js';

const attestation = (citation, runId = 'run1') => ({
  attestationId: 'a',
  reviewId: 'review',
  runId,
  citation,
  note: 'n',
  policy: NO_POLICY,
});
const OF_THE_RUN = ['run-completed', 'no-failing-clause', 'no-incomplete-clause', 'manual-results-attested'];
const requirements = (...unmet) =>
  ['review-accepted', ...OF_THE_RUN, 'no-open-finding', 'law-in-force', 'qualified-reviewer'].map((name) => ({
    name,
    status: unmet.includes(name) ? 'unmet' : 'met',
  }));
const record = (events) => ({
  ...{
    decisionId: 'd',
    reviewId: 'review',
    noticeNumber: 'N1',
    revisionId: 'r1',
    revisionDigest: 'digest1',
    runId: 'run1',
  },
  ...{ reason: '理由', judgementHash: null, concurrence: null },
  history: Array.from({ length: events }, (_, index) => `h${index + 1}`),
});

describe('approval', () => {
  test('links the digest, the run, its results and the attestations', () => {
    given(underReview({ manual: ['m', 'n'] }), attested(['m']), attested(['n']))
      .when(reviewer, approve, decision())
      .thenRecords({
        type: 'review-approved',
        data: {
          ...record(8),
          resultsRoot: 'root',
          results: [],
          attestationIds: ['a-m', 'a-n'],
          alerts: [],
          requirements: requirements(),
        },
      });
  });

  test.each([
    ['a failing result', [underReview({ fail: 1 })], ['no-failing-clause']],
    ['an incomplete result', [underReview({ incomplete: 1 })], ['no-incomplete-clause']],
    [
      'one result attested twice and another not',
      [underReview({ manual: ['m', 'n'] }), attested(['m']), attested(['m'])],
      ['manual-results-attested'],
    ],
    ['no acceptance', [revisionRecorded(1), runCompleted(1), reviewFiled(1)], ['review-accepted']],
    ['a run that is still queued', [revisionRecorded(1), reviewFiled(1), reviewAccepted()], OF_THE_RUN],
    ['a run that failed', [revisionRecorded(1), runFailed(1), reviewFiled(1), reviewAccepted()], OF_THE_RUN],
    [
      'a newer run that fails',
      [underReview(), runRequested(1, 'again'), runCompleted(1, { fail: 1 }, 'again')],
      ['current-run', 'no-failing-clause'],
    ],
  ])('is refused with %s', (_, history, unmet) => {
    given(...history)
      .when(reviewer, approve, decision())
      .thenRefused(...unmet);
  });

  test('takes no attestation of another run or another review', () => {
    const attestedOnce = [...underReview({ manual: ['m'] }), attested(['m'])];
    given(attestedOnce, runRequested(1, 'again'), runCompleted(1, { manual: ['m'] }, 'again'))
      .when(reviewer, approve, decision({ runId: 'again' }))
      .thenRefused('manual-results-attested');
    given(attestedOnce, decided('rejected'), reviewFiled(1, 'second'), reviewAccepted('second'))
      .when(reviewer, approve, decision({ reviewId: 'second' }))
      .thenRefused('manual-results-attested');
  });

  test('is of the revision under review and no other', () => {
    given(underReview(), revisionRecorded(2), runCompleted(2))
      .when(reviewer, approve, decision({ revisionId: 'r2', runId: 'run2' }))
      .thenRefused('revision-under-review', 'current-run');
  });
});

describe('rejection', () => {
  test('cites its results and says what was unmet', () => {
    const results = [result('f', 'fail')];
    given(underReview({ fail: 1 }))
      .when(reviewer, reject, decision({ citation: citing(...results) }))
      .thenRecords({
        type: 'review-rejected',
        data: {
          ...record(6),
          resultsRoot: 'root',
          results,
          attestationIds: [],
          alerts: [],
          requirements: requirements('no-failing-clause'),
        },
      });
  });

  test('is open to a revision that cannot be calculated, but waits for a queued run', () => {
    const filing = [reviewFiled(1), reviewAccepted()];
    given(revisionRecorded(1), filing).when(reviewer, reject, decision()).thenRefused('run-finished');
    given(revisionRecorded(1), filing, runFailed(1))
      .when(reviewer, reject, decision())
      .thenRecords({
        type: 'review-rejected',
        data: {
          ...record(6),
          resultsRoot: null,
          results: [],
          attestationIds: [],
          requirements: requirements(...OF_THE_RUN),
        },
      });
  });

  test('needs a reason, and results that exist', () => {
    given(underReview())
      .when(reviewer, reject, decision({ reason: '　\n' }))
      .thenRefused('reason');
    const citation = { resultIds: ['f', 'ghost'], found: [result('f', 'fail')] };
    given(underReview()).when(reviewer, reject, decision({ citation })).thenRefused('resultIds[1]');
  });
});

describe('attestation', () => {
  test('pins the manual results', () => {
    given(underReview({ manual: ['m'] }))
      .when(reviewer, attestResults, attestation(citing(result('m'))))
      .thenRecords({
        type: 'results-attested',
        data: {
          attestationId: 'a',
          reviewId: 'review',
          runId: 'run1',
          results: [result('m')],
          documents: null,
          note: 'n',
          renews: null,
        },
      });
  });

  test.each(['fail', 'incomplete', 'pass'])('does not override a result that is %s', (status) => {
    given(underReview({ manual: ['m'] }))
      .when(reviewer, attestResults, attestation(citing(result('m'), result('x', status))))
      .thenRefused('resultIds[1]');
  });

  test('is of the run under review', () => {
    given(underReview({ manual: ['m'] }), revisionRecorded(2), runCompleted(2, { manual: ['m'] }))
      .when(reviewer, attestResults, attestation(citing(result('m')), 'run2'))
      .thenRefused('not-the-current-run');
  });
});

describe.each([
  ['approve', approve, decision()],
  ['reject', reject, decision()],
  ['attest', attestResults, attestation(citing())],
])('to %s', (_, decide, command) => {
  test.each([designer, clerk, otherReviewer, auditor, worker])('is not for $name', (actor) => {
    given(underReview()).when(actor, decide, command).thenRefused('forbidden');
  });

  test.each(['approved', 'rejected'])('is too late once %s', (outcome) => {
    given(underReview(), decided(outcome)).when(reviewer, decide, command).thenRefused('review-closed');
  });
});

const ALWAYS = ['draft-finding', 'concur'];

test.each([
  [[revisionRecorded(1), runCompleted(1), reviewFiled(1)], clerk, ['accept', 'assign']],
  [[underReview()], clerk, ['assign']],
  [[underReview()], designer, ['resubmit', 'withdraw']],
  [[underReview()], auditor, []],
  [[underReview()], reviewer, ['assign', ...ALWAYS, 'approve', 'reject']],
  [[underReview({ manual: ['m'] })], reviewer, ['assign', 'attest', ...ALWAYS, 'reject']],
  [[underReview(), decided('approved')], reviewer, []],
  [[underReview(), decided('approved')], designer, ['record-minor-change']],
])('allowed actions, case %#', (history, actor, actions) => {
  const project = given(...history).state();
  expect(allowedActions(project, project.reviews.get('review'), circumstances(), { actor, at: NOW })).toEqual(actions);
});
