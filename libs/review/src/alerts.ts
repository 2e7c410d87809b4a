import type { ClauseResult, Text } from '#calc';
import { entry } from '#kernel';
import { canonicalJson, leafHash } from '#ledger';
import type { AlertAnswer, AnsweredAlert } from './events/index.js';
import type { Attestation, Review, Run } from './state.js';

/** A run's alerts in full, by id. The events hold only their ids. */
export type AlertResults = ReadonlyMap<string, ClauseResult>;

export const alertIdsOf = (run: Run): readonly string[] =>
  (run.status === 'completed' ? run.summary.alertResultIds : undefined) ?? [];

/** Null where it is not known: the run is not complete, or its engine did not tell alerts apart. */
export const alertCountOf = (run: Run): number | null =>
  run.status === 'completed' ? (run.summary.alertResultIds?.length ?? null) : null;

export const resultHash = (result: ClauseResult): string => leafHash(canonicalJson(result)).toString('hex');

/** Spaces and characters that print as nothing are none. */
export const isReason = (note: string): boolean => /[^\s\p{Default_Ignorable_Code_Point}]/u.test(note);

/** Whether an attestation gives one result a reason of its own. A renewal repeats what was said of another run. */
export const givesOwnReason = ({ results, note, renews }: Pick<Attestation, 'results' | 'note' | 'renews'>): boolean =>
  results.length === 1 && renews === null && isReason(note);

/** Each result's latest attestation with a reason of its own, or else its latest. */
function answersIn(review: Review, run: Run): Map<string, Attestation> {
  const ofRun = review.attestations.filter(({ runId }) => runId === run.id);
  return new Map(
    [...ofRun, ...ofRun.filter(givesOwnReason)].flatMap((attestation) =>
      attestation.results.map(({ id }) => [id, attestation] as const),
    ),
  );
}

/** The alerts without a reason of their own, whether or not a batch has attested them. */
export function unansweredAlertIds(review: Review, run: Run): string[] {
  const answers = answersIn(review, run);
  return alertIdsOf(run).filter((id) => {
    const answer = answers.get(id);
    return !answer || !givesOwnReason(answer);
  });
}

/** A batch's note is repeated for each of its alerts, so only its start is. The attestation has all of it. */
const SHARED_NOTE_START = /^(.{200}).+$/su;
const NO_TEXT: Text = { ja: '', en: '' };

function answerBy(attestation: Attestation): AlertAnswer {
  const { id: attestationId, note, made } = attestation;
  const ownReason = givesOwnReason(attestation);
  const shown = ownReason ? note : note.replace(SHARED_NOTE_START, '$1…');
  return { attestationId, by: made.actor.name, at: made.at, note: shown, ownReason };
}

/** What a decision keeps of its run's alerts. */
export function answeredAlerts(review: Review, run: Run, results: AlertResults): AnsweredAlert[] {
  const answers = answersIn(review, run);
  return alertIdsOf(run).map((id) => {
    const result = entry(results, id);
    const { citation, title, subject, reason = NO_TEXT, values } = result;
    const attestation = answers.get(id);
    const answer = attestation ? answerBy(attestation) : null;
    return { id, hash: resultHash(result), citation, title, subject, reason, values, answer };
  });
}
