import { ENGINE_VERSION } from '#calc';
import { NO_POLICY } from '#kernel';
import { projectAggregate } from '#review';
import { person, scenarios } from '../../../kernel/src/testing/scenario.js';

export { NOW, worker } from '../../../kernel/src/testing/scenario.js';

const holding = (kind) => [{ kind, number: '1' }];

export const designer = person('designer', 'firm', 'firm', ['designer']);
export const architect = person('architect', 'firm', 'firm', ['designer'], holding('structural-architect'));
export const otherDesigner = person(
  'other-designer',
  'other-firm',
  'firm',
  ['designer'],
  holding('structural-architect'),
);
export const reviewer = person('reviewer', 'body', 'confirmation-body', ['reviewer'], holding('building-inspector'));
export const specialist = person('specialist', 'body', 'confirmation-body', ['reviewer'], holding('special-inspector'));
export const clerk = person('clerk', 'body', 'confirmation-body', ['clerk']);
export const otherReviewer = person('other-reviewer', 'other-body', 'confirmation-body', ['reviewer']);
export const judge = person('judge', 'judges', 'judgement-body', ['reviewer'], holding('structural-judge'));
export const auditor = person('auditor', 'authority', 'authority', ['auditor']);

export const projectCreated = {
  type: 'project-created',
  data: { projectId: 'project', firmId: 'firm', name: 'ビル', address: '' },
  actor: designer,
};

/** Starts from a project that exists. */
export const given = (...history) => scenarios(projectAggregate)(projectCreated, ...history);

export const policies = (body = {}, judges = {}) =>
  new Map([
    ['body', { ...NO_POLICY, ...body }],
    ['judges', { ...NO_POLICY, ...judges }],
  ]);

export const circumstances = (more = {}) => ({ policies: policies(), vanishedFailures: [], ...more });

export const by = (actor, event) => ({ ...event, actor });
export const on = (at, event) => ({ ...event, at });

// Revision n is `r${n}`, with the digest `digest${n}` and the first run `run${n}`.

export const PART = { name: 'a', routes: ['1', '1'], structures: ['rc'], storeys: 3, heightM: 10, floorAreaM2: 500 };
export const OUTLINE = {
  siteSha256: 'site',
  parts: [PART],
  name: '',
  place: '',
  codeDate: '2026-04-01',
  routes: ['1'],
  small: false,
};
const FILES = [{ name: '図面.pdf', role: 'attachment', sha256: 'drawing', size: 1 }];

export const runRequested = (n, runId = `run${n}`) => ({ type: 'run-requested', data: { runId, revisionId: `r${n}` } });

export const revisionRecorded = (
  n,
  { digest = `digest${n}`, files = FILES, designSha256 = 'design', ...outline } = {},
) => [
  {
    type: 'revision-recorded',
    data: {
      revisionId: `r${n}`,
      number: n,
      digest,
      designSha256,
      outline: { ...OUTLINE, ...outline },
      files,
      note: '',
    },
  },
  runRequested(n),
];

export const signedOff = (n) => ({
  type: 'revision-signed-off',
  data: { revisionId: `r${n}`, revisionDigest: `digest${n}` },
});

export const summary = ({ fail = 0, incomplete = 0, manual = [], alerts = [], ...demands } = {}) => ({
  engineVersion: ENGINE_VERSION,
  nodeVersion: '20',
  verdict: fail ? 'fail' : incomplete ? 'incomplete' : 'pass',
  counts: { pass: 1, fail, computed: 0, manual: manual.length, incomplete, not_applicable: 0 },
  resultsRoot: 'root',
  manualResultIds: manual,
  alertResultIds: alerts,
  demands: { judgement: false, judgementWaivedBy: null, structuralArchitect: false, ...demands },
});

export const runCompleted = (n, found?, runId = `run${n}`) => ({
  type: 'run-completed',
  data: { runId, revisionId: `r${n}`, revisionDigest: `digest${n}`, ...summary(found) },
});

export const calculated = (n, found?, outline?) => [...revisionRecorded(n, outline), runCompleted(n, found)];

export const runFailed = (n) => ({
  type: 'run-failed',
  data: { runId: `run${n}`, revisionId: `r${n}`, cause: 'crashed', attempts: 3 },
});

export const reviewFiled = (n, reviewId = 'review', more = {}) => ({
  type: 'review-filed',
  data: {
    reviewId,
    kind: 'confirmation',
    bodyId: 'body',
    bodyName: '機関',
    revisionId: `r${n}`,
    revisionDigest: `digest${n}`,
    changes: null,
    ...more,
  },
});

export const judgementFiled = (n, reviewId = 'judgement') =>
  reviewFiled(n, reviewId, { kind: 'judgement', bodyId: 'judges' });

export const reviewAccepted = (reviewId = 'review', period = null) => ({
  type: 'review-accepted',
  data: { reviewId, acceptanceNumber: 'A1', period },
});

export const resubmitted = (n) => ({
  type: 'review-resubmitted',
  data: { reviewId: 'review', revisionId: `r${n}`, revisionDigest: `digest${n}`, note: '' },
});

export const result = (id, status = 'manual') => ({ id, status, hash: `hash-${id}` });

export const citing = (...found) => ({ resultIds: found.map(({ id }) => id), found });

export const attested = (ids, runId = 'run1') => ({
  type: 'results-attested',
  data: {
    attestationId: `a-${ids}`,
    reviewId: 'review',
    runId,
    results: ids.map((id) => result(id)),
    documents: null,
    note: '',
    renews: null,
  },
});

export const decided = (outcome, n = 1, reviewId = 'review', more = {}) => ({
  type: `review-${outcome}`,
  data: {
    decisionId: `d-${reviewId}`,
    reviewId,
    revisionId: `r${n}`,
    revisionDigest: `digest${n}`,
    runId: `run${n}`,
    ...more,
  },
});

export const withdrawn = (reviewId = 'review') => ({ type: 'review-withdrawn', data: { reviewId, reason: '' } });

export const lostEffect = (reviewId = 'review') => ({
  type: 'approval-lost-effect',
  data: { reviewId, decisionId: `d-${reviewId}`, reason: '理由' },
});

const GENERAL = { text: '指摘', runId: 'run1', results: [], document: null };

export const drafted = (findingId, more = {}) => ({
  type: 'finding-drafted',
  data: { reviewId: 'review', findingId, ...GENERAL, ...more },
});

export const NOTICE = {
  reviewId: 'review',
  noticeId: 'notice',
  noticeNumber: 'N1',
  request: 'correction',
  replyBy: '2026-04-15',
  note: '',
};

/** `numbers` gives each finding's number by its id. */
export const issued = (numbers) => ({
  type: 'findings-issued',
  data: {
    ...NOTICE,
    findings: Object.entries(numbers).map(([findingId, number]) => ({ findingId, number, ...GENERAL })),
  },
});

export const answered = (findingId, answerRevisionId = null) => ({
  type: 'finding-answered',
  data: { reviewId: 'review', findingId, text: '回答', files: [], answerRevisionId },
});

export const remarked = (what, findingId) => ({
  type: `finding-${what}`,
  data: { reviewId: 'review', findingId, text: '所見' },
});

export const underReview = (found?, outline?) => [...calculated(1, found, outline), reviewFiled(1), reviewAccepted()];

export const decision = (more = {}) => ({
  decisionId: 'd',
  reviewId: 'review',
  noticeNumber: 'N1',
  revisionId: 'r1',
  runId: 'run1',
  reason: '理由',
  citation: citing(),
  circumstances: circumstances(),
  ...more,
});

/** The requirements that a command's approval records, all of which must be met. */
export const approvedOn = (scenario) => {
  const [{ type, data }] = scenario.events();
  expect([type, ...new Set(data.requirements.map(({ status }) => status))]).toEqual(['review-approved', 'met']);
  return data.requirements.map(({ name }) => name);
};
