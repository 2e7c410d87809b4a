import { conflict, invalid, Refusal, type BodyPolicy, type Occasion } from '#kernel';
import { reviewFor } from '../actions.js';
import { alertIdsOf, givesOwnReason } from '../alerts.js';
import { attachment, citedResults, completedRun, type Citation } from '../citations.js';
import type { Offer } from '../compare/offers.js';
import type { ProjectEvent } from '../events/index.js';
import type { VanishedFailure } from '../requirements/circumstances.js';
import { lawOf } from '../requirements/index.js';
import { revisionUnderReview, type Project, type Run } from '../state.js';

interface OfRun {
  readonly reviewId: string;
  readonly runId: string;
  readonly note: string;
}

export interface AttestResults extends OfRun {
  readonly attestationId: string;
  readonly citation: Citation;
  readonly documents?: readonly string[];
  readonly policy: BodyPolicy;
}

function refuseAlertsAmong(resultIds: readonly string[], run: Run): void {
  const alerts = new Set(alertIdsOf(run));
  const faults = resultIds.flatMap((id, index) => {
    const message = { ja: `${id} は警告です。`, en: `${id} is an alert.` };
    return alerts.has(id) ? [{ path: `resultIds[${index}]`, message }] : [];
  });
  if (faults.length === 0) return;
  const text = {
    ja: 'この審査機関では、警告は1件ずつ、理由を付して確認します。',
    en: 'This body attests each alert alone, with its reason in the note.',
  };
  throw new Refusal('conflict', 'alert-needs-reason', text, { faults });
}

export function attestResults(project: Project, command: AttestResults, { actor }: Occasion): ProjectEvent[] {
  const { attestationId, reviewId, runId, citation, note } = command;
  const review = reviewFor('attest', project, reviewId, actor);
  const run = completedRun(project, review, runId);
  const manual = new Set(run.summary.manualResultIds);
  const results = citedResults(citation);
  const faults = citation.resultIds.flatMap((id, index) => {
    const message = { ja: `${id} は要判断の結果ではありません。`, en: `${id} is not a manual result.` };
    return manual.has(id) ? [] : [{ path: `resultIds[${index}]`, message }];
  });
  if (faults.length > 0) {
    const text = {
      ja: '確認できるのは要判断の結果だけです。不適合や未完了を覆すことはできません。',
      en: 'Only manual results can be attested. Nobody can override a failing or incomplete one.',
    };
    throw new Refusal('conflict', 'not-manual', text, { faults });
  }
  if (command.policy.needsAlertReasons && !givesOwnReason({ results, note, renews: null })) {
    refuseAlertsAmong(citation.resultIds, run);
  }
  const revision = revisionUnderReview(project, review);
  const documents =
    command.documents?.map((name, index) => attachment(revision, name, `documents[${index}]`).name) ?? null;
  return [
    { type: 'results-attested', data: { attestationId, reviewId, runId, results, documents, note, renews: null } },
  ];
}

/** Takes up all that is on offer in one step. Each earlier attestation is repeated as this reviewer's own. */
export function renewAttestations(
  project: Project,
  { reviewId, runId, note, offers }: OfRun & { offers: readonly (Offer & { attestationId: string })[] },
  { actor }: Occasion,
): ProjectEvent[] {
  completedRun(project, reviewFor('attest', project, reviewId, actor), runId);
  if (offers.length === 0) {
    throw conflict('nothing-on-offer', {
      ja: '根拠が変わっていない確認記録はありません。',
      en: 'No earlier attestation rests on what is unchanged.',
    });
  }
  return offers.map(({ attestationId, earlier, results }) => ({
    type: 'results-attested',
    data: {
      attestationId,
      reviewId,
      runId,
      results,
      documents: earlier.documents,
      note: note || earlier.note,
      renews: earlier.id,
    },
  }));
}

export function examineVanishedFailures(
  project: Project,
  { vanished, ...data }: OfRun & { resultIds: readonly string[]; vanished: readonly VanishedFailure[] },
  { actor }: Occasion,
): ProjectEvent[] {
  completedRun(project, reviewFor('examine', project, data.reviewId, actor), data.runId);
  const known = new Set(vanished.map(({ id }) => id));
  const message = {
    ja: '以前の版で不適合だった検定の一覧にありません。',
    en: 'This is not among the vanished failures.',
  };
  const faults = data.resultIds.flatMap((id, index) =>
    known.has(id) ? [] : [{ path: `resultIds[${index}]`, message }],
  );
  if (faults.length > 0) throw invalid(faults);
  return [{ type: 'vanished-failures-examined', data }];
}

/** 法3条2項. It holds for the date that the design has now, and lapses if a later revision has another. */
export function recogniseOlderLaw(
  project: Project,
  { reviewId, reason, ...seen }: { reviewId: string; reason: string; codeDate?: string },
  { actor, at }: Occasion,
): ProjectEvent[] {
  const review = reviewFor('recognise-older-law', project, reviewId, actor);
  if (lawOf(project, review, at) !== 'older') {
    throw conflict('not-older-law', {
      ja: 'この設計は従前の規定によるものではありません。',
      en: 'This design is not under an older law.',
    });
  }
  const { codeDate } = revisionUnderReview(project, review).outline;
  if ((seen.codeDate ?? codeDate) !== codeDate) {
    throw conflict('other-code-date', {
      ja: `審査対象の版の基準日は ${codeDate} です。`,
      en: `The revision under review is dated ${codeDate}.`,
    });
  }
  return [{ type: 'older-law-recognised', data: { reviewId, codeDate, reason } }];
}
