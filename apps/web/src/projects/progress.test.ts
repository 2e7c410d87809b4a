import { judgementNeed, nextSteps } from './progress.js';

test.each([
  [[], 'unknown'],
  [[{ required: 0 }], 'none'],
  [[{ required: 0 }, {}], 'unknown'],
  [[{ required: 0 }, { required: 1, waivable: 1 }], 'waivable'],
  [[{ required: 1, waivable: 1 }, { required: 1 }], 'required'],
])('parts with %j need a 適判: %s', (parts, need) => {
  expect(judgementNeed(parts.map((values) => ({ values })))).toBe(need);
});

const revision = (id, verdict = 'pass', routes = ['3']) => ({
  id,
  digest: id,
  outline: { routes },
  run: { status: verdict ? 'completed' : 'queued', verdict },
});
const TURNS = { accepted: 'body', 'awaiting-reply': 'firm' };
const review = (state, standing?, kind = 'confirmation') => ({
  id: kind,
  kind,
  state,
  revisionId: 'r1',
  turn: TURNS[state] ?? null,
  standing,
});
const [r1, r2] = [revision('r1'), revision('r2')];

test.each([
  ['start', [], [], undefined],
  ['calculate', [revision('r1', null)], [], 'unknown'],
  ['answer, correct', [revision('r1', 'fail')], [review('awaiting-reply')], 'required'],
  ['file confirmation, file judgement', [r1], [review('withdrawn')], 'required'],
  ['file diagnosis', [revision('r1', 'pass', ['diagnosis'])], [], 'unknown'],
  ['wait, file judgement', [r1], [review('accepted')], 'waivable'],
  ['resubmit, change judgement', [r1, r2], [review('accepted'), review('approved', 'stands', 'judgement')], 'required'],
  ['read-rejection', [r1], [review('rejected')], 'none'],
  ['rest', [r1], [review('approved', 'stands')], 'waivable'],
  ['change confirmation', [r1, r2], [review('approved', 'stands')], 'none'],
  ['file confirmation', [r1], [review('approved', 'lost-effect')], 'none'],
  ['rest-on-minor', [r1, revision('minor')], [review('approved', 'stands')], 'required'],
  ['file confirmation', [r1, revision('minor')], [review('approved', 'lost-effect')], 'none'],
])('next: %s', (expected, revisions, reviews, need) => {
  const approvals = new Map(
    reviews
      .filter(({ standing }) => standing)
      .map(({ id, standing }) => [id, { standing, revisionDigest: 'r1', minorRevisionIds: ['minor'] }]),
  );
  const steps = nextSteps({ revisions, reviews }, approvals, need);
  expect(steps.map((step) => [step.do, step.kind].join(' ').trim()).join(', ')).toBe(expected);
});
