import fc from 'fast-check';
import { NO_POLICY, Refusal } from '#kernel';
import * as review from '#review';
import { fold } from '../../kernel/src/testing/scenario.js';
import { architect, auditor, circumstances, citing, designer, judge, NOTICE, NOW, OUTLINE } from './testing/history.js';
import { policies, projectCreated, result, reviewer, specialist, summary, worker } from './testing/history.js';

const DEMANDS = [{}, { judgement: true }, { judgement: true, judgementWaivedBy: ['special-inspector'] }];
const FOUND = [{}, {}, { manual: ['m'] }, { manual: ['m', 'n'] }, { fail: 1 }, { incomplete: 1 }];
const BODIES = [
  ['confirmation', { id: 'body', kind: 'confirmation-body', name: '' }],
  ['judgement', { id: 'judges', kind: 'judgement-body', name: '' }],
];

/** Each takes the ids at hand and a source of choices, and gives an actor, a decision function and its command. */
const COMMANDS = [
  [
    2,
    ({ id }, one) => [
      designer,
      review.recordRevision,
      { revisionId: `r${id}`, runId: id, designSha256: one(['a', 'b', 'c']), outline: OUTLINE, files: [], note: '' },
    ],
  ],
  [
    4,
    ({ queued }, one) => [
      worker,
      review.completeRun,
      { runId: queued, summary: summary({ ...one(FOUND), ...one(DEMANDS) }) },
    ],
  ],
  [1, ({ id, revisionId }) => [designer, review.requestRun, { revisionId, runId: id, engineVersion: 'newer' }]],
  [
    4,
    ({ id, latest }, one) =>
      (([kind, body]) => [
        one([designer, architect]),
        review.fileReview,
        { reviewId: id, kind, body, revisionId: latest, policies: policies() },
      ])(one(BODIES)),
  ],
  [4, (at) => [at.decider, review.acceptReview, { ...at, acceptanceNumber: 'A', policy: NO_POLICY }]],
  [
    4,
    (at, one) => [
      at.decider,
      review.attestResults,
      { ...at, attestationId: at.id, policy: NO_POLICY, citation: citing(result(one(['m', 'n']))) },
    ],
  ],
  [2, (at) => [at.decider, review.draftFinding, { ...at, findingId: at.id, citation: citing() }]],
  [2, ({ decider, reviewId }) => [decider, review.issueFindings, { ...NOTICE, reviewId }]],
  [2, (at) => [designer, review.answerFinding, { ...at, files: [] }]],
  [
    8,
    ({ decider, reviewId, findingId }, one) => [
      decider,
      one([review.closeFinding, review.closeFinding, review.reopenFinding, review.discardFinding]),
      { reviewId, findingId },
    ],
  ],
  [2, ({ reviewId, latest }) => [designer, review.resubmit, { reviewId, revisionId: latest, note: '' }]],
  [
    8,
    (at) => [
      at.decider,
      review.approve,
      { ...at, decisionId: at.id, citation: citing(), circumstances: circumstances() },
    ],
  ],
  [
    1,
    (at, one) =>
      one([
        [at.decider, review.reject, { ...at, decisionId: at.id, citation: citing(), circumstances: circumstances() }],
        [designer, review.withdraw, { reviewId: at.reviewId }],
        [auditor, review.recordLossOfEffect, { decisionId: at.decisionId, overseenBodyIds: ['body', 'judges'] }],
      ]),
  ],
].flatMap(([weight, command]) => Array(weight).fill(command));

function play(moves) {
  const log = [projectCreated];
  let project = fold(review.projectAggregate, log);
  moves.forEach((choices, index) => {
    let next = 0;
    const one = (options) => options[choices[next++ % choices.length] % options.length];
    const command = one(COMMANDS);
    const chosen = one([...project.reviews.values()].slice(-2));
    const runIds = project.revisions.get(chosen?.revisionId)?.runIds ?? [];
    const at = {
      ...{ id: `id${index}`, reason: 'r', text: 't', note: '', latest: project.latestRevisionId },
      ...{ reviewId: chosen?.id, revisionId: chosen?.revisionId, decisionId: chosen?.decision?.decisionId ?? 'none' },
      runId: one([...runIds, runIds.at(-1)]),
      queued: [...project.runs.values()].find(({ status }) => status === 'queued')?.id,
      findingId: one([...(chosen?.findings.keys() ?? [])]),
      decider: chosen?.kind === 'judgement' ? judge : one([reviewer, reviewer, specialist]),
    };
    const [actor, decide, input] = command(at, one);
    try {
      const events = decide(project, input, { actor, at: NOW }).map((event) => ({ ...event, actor }));
      project = fold(review.projectAggregate, events, project, log.length);
      log.push(...events);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  });
  return log;
}

/** Judges an approval from the bare events before it, without the state or the rules under test. */
function examine(before, { data: approval, actor }) {
  const all = (type, matching = {}) =>
    before
      .filter(
        (event) => event.type === type && Object.entries(matching).every(([key, value]) => event.data[key] === value),
      )
      .map(({ data }) => data);
  const { reviewId, revisionId, runId, revisionDigest } = approval;
  const [filing] = all('review-filed', { reviewId });
  expect([filing, ...all('review-resubmitted', { reviewId })].at(-1)).toMatchObject({ revisionId, revisionDigest });
  expect(all('run-requested', { revisionId }).at(-1).runId).toBe(runId);
  expect(['review-approved', 'review-rejected', 'review-withdrawn'].flatMap((type) => all(type, { reviewId }))).toEqual(
    [],
  );

  const [{ counts, manualResultIds, demands }] = all('run-completed', { runId });
  expect([counts.fail, counts.incomplete]).toEqual([0, 0]);
  const attested = all('results-attested', { reviewId, runId }).flatMap(({ results }) => results.map(({ id }) => id));
  expect(attested).toEqual(expect.arrayContaining(manualResultIds));

  const findings = all('finding-drafted', { reviewId });
  for (const { findingId } of findings) {
    expect(before.findLast(({ data }) => data.findingId === findingId).type).toMatch(/^finding-(closed|discarded)$/);
  }

  const waived = demands.judgementWaivedBy !== null && actor === specialist;
  const judged = filing.kind === 'confirmation' && demands.judgement && !waived;
  if (judged) {
    const standing = all('review-filed', { kind: 'judgement' }).filter(
      ({ reviewId: id }) =>
        all('review-approved', { reviewId: id, revisionDigest }).length >
        all('approval-lost-effect', { reviewId: id }).length,
    );
    expect(standing).not.toEqual([]);
  }
  return {
    approvals: 1,
    judged: Number(judged),
    attested: Number(manualResultIds.length > 0),
    questioned: Number(findings.length > 0),
  };
}

test('no approval ever has a failing clause, an open finding, an unattested result or a missing 適判', () => {
  const seen = { approvals: 0, judged: 0, attested: 0, questioned: 0 };
  const move = fc.noBias(fc.array(fc.nat(9999), { minLength: 8, maxLength: 8 }));
  fc.assert(
    fc.property(fc.array(move, { minLength: 80, maxLength: 160 }), (moves) => {
      const log = play(moves);
      log.forEach((event, index) => {
        if (event.type !== 'review-approved') return;
        for (const [kind, count] of Object.entries(examine(log.slice(0, index), event))) seen[kind] += count;
      });
    }),
    { seed: 20260401, numRuns: 500 },
  );
  // The sequences do reach approvals of each kind, so that the property is not empty.
  for (const [kind, count] of Object.entries(seen)) expect([kind, count >= 10]).toEqual([kind, true]);
});
