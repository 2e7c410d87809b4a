import type { z } from 'zod';
import { canonicalJson, sha256 } from '../bytes.js';
import { eventLeaf, openCheckpoint, type Checkpoint } from '../checkpoint.js';
import type { Finding, Words } from '../finding.js';
import { parseNote, parseVerifierKey } from '../note.js';
import { provesInclusion } from '../proofs.js';
import { readAtMost } from '../reading.js';
import { CHANGED, checkContents } from './contents.js';
import { Inspection, Mismatch, type BundleFile, type Pieces } from './inspection.js';
import {
  CHECKPOINT,
  contentsOf,
  DECISION,
  decisionShape,
  eventShape,
  historyPaths,
  proofShape,
  proofText,
  type BundledDecision,
  type BundledEvent,
  type Contents,
} from './layout.js';

const LARGEST_PROOF = 16 * 1024;
const LARGEST_EVENT = 64 * 1024 * 1024;

export interface Proven extends Contents {
  readonly checkpoint: Checkpoint;
  readonly decision: BundledDecision;
  readonly history: readonly BundledEvent[];
  /** The archive's files, by their paths in the bundle. */
  readonly byPath: ReadonlyMap<string, BundleFile>;
}

export type Verification =
  ({ readonly sound: true } & Proven) | { readonly sound: false; readonly findings: readonly Finding[] };

async function readCheckpoint(pieces: Pieces, keyLine: string): Promise<Checkpoint> {
  const bytes = await readAtMost(pieces, LARGEST_PROOF);
  const note = bytes.toString();
  const key = parseVerifierKey(keyLine);
  const checkpoint = key && openCheckpoint(note, key);
  // A second signature could not be checked, and so could be anything.
  const signatures = parseNote(note)?.signatures ?? [];
  if (checkpoint && signatures.length === 1 && bytes.equals(Buffer.from(note))) return checkpoint;
  const named = signatures.map(({ name, id }) => `${name}+${id}`).join(', ') || '?';
  throw new Mismatch({
    ja: `指定された鍵だけで署名されたものではありません。鍵が違うか、改変されています（署名欄の鍵: ${named}）`,
    en: `is not signed by the given key alone: the key is wrong, or the file was changed (it names ${named})`,
  });
}

/** Gives the hash of the event that the proof shows to be in the log. */
async function readProof(pieces: Pieces, checkpoint: Checkpoint, expected?: string): Promise<string> {
  const bytes = await readAtMost(pieces, LARGEST_PROOF);
  const proof = proofShape.safeParse(JSON.parse(bytes.toString())).data;
  if (proof && bytes.equals(Buffer.from(proofText(proof))) && proof.event === (expected ?? proof.event)) {
    const path = proof.path.map((hex) => Buffer.from(hex, 'hex'));
    if (provesInclusion(eventLeaf(proof.event), proof.index, checkpoint, path)) return proof.event;
  }
  throw new Mismatch({
    ja: `イベントから ${CHECKPOINT} のルートに至る証明になっていません`,
    en: `does not lead from its event to the root in ${CHECKPOINT}`,
  });
}

async function readEvent<Event>(pieces: Pieces, hash: string, shape: z.ZodType<Event>): Promise<Event> {
  const bytes = await readAtMost(pieces, LARGEST_EVENT);
  if (sha256(bytes) !== hash) throw new Mismatch(CHANGED);
  const event = shape.safeParse(JSON.parse(bytes.toString())).data;
  if (event) return event;
  throw new Mismatch({
    ja: 'この位置に置ける種類のイベントではありません',
    en: 'is not an event of the kind that belongs here',
  });
}

/** The log shows that these events were recorded. This shows that they are one decision's story. */
function contradiction(
  decision: BundledDecision,
  history: readonly BundledEvent[],
  contents: Contents,
): Words | undefined {
  const { revisionId, revisionDigest, runId, resultsRoot, history: hashes } = decision.data;
  const inOrder = history.every(({ stream, version }, index) => {
    const next = history[index + 1] ?? decision;
    const follows = next.version === version + 1 ? next.previousHash === hashes[index] : next.version > version;
    return stream === decision.stream && follows;
  });
  if (!inOrder)
    return { ja: '履歴が一つのストリームの順序になっていません', en: 'its history is not of one stream, in order' };
  const digested = contents.revisions.every(
    ({ digest, designSha256, files }) =>
      digest === sha256(canonicalJson({ format: 'shinsa-revision/1', designSha256, files })),
  );
  const revision = contents.revisions.find((candidate) => candidate.revisionId === revisionId);
  if (!digested || revision?.digest !== revisionDigest) {
    return {
      ja: '版のダイジェストが設計・ファイルと一致しません',
      en: "a revision's digest is not that of its design and files",
    };
  }
  const run = contents.runs.find((candidate) => candidate.runId === runId);
  if (
    run
      ? run.resultsRoot === resultsRoot && run.revisionDigest === revisionDigest
      : resultsRoot === null && decision.type === 'review-rejected'
  )
    return undefined;
  return { ja: '根拠とする計算が履歴にありません', en: 'the run that it rests on is not in its history' };
}

/** Stops where the chain of trust breaks: what hangs on an unproven file cannot be judged. */
async function prove(inspection: Inspection, keyLine: string): Promise<Proven | undefined> {
  const checkpoint = await inspection.check(CHECKPOINT, (pieces) => readCheckpoint(pieces, keyLine));
  if (!checkpoint) return undefined;
  const hash = await inspection.check(DECISION.proof, (pieces) => readProof(pieces, checkpoint));
  if (hash === undefined) return undefined;
  const decision = await inspection.check(DECISION.event, (pieces) => readEvent(pieces, hash, decisionShape));
  if (!decision) return undefined;
  const history: BundledEvent[] = [];
  for (const [index, earlier] of decision.data.history.entries()) {
    const paths = historyPaths(index);
    await inspection.check(paths.proof, (pieces) => readProof(pieces, checkpoint, earlier));
    const event = await inspection.check(paths.event, (pieces) => readEvent(pieces, earlier, eventShape));
    if (event) history.push(event);
  }
  if (history.length < decision.data.history.length) return undefined;
  const contents = await inspection.check(DECISION.event, () => {
    const calledFor = contentsOf([...history, decision]);
    const problem = contradiction(decision, history, calledFor);
    return problem ? Promise.reject(new Mismatch(problem)) : Promise.resolve(calledFor);
  });
  if (!contents) return undefined;
  const { runId, results, alerts = [] } = decision.data;
  await checkContents(inspection, contents, { runId, results: [...results, ...alerts] });
  inspection.reportAdded();
  return { ...contents, checkpoint, decision, history, byPath: inspection.files };
}

/** Checks every link from file to digest to event to leaf to root to signature. It trusts only the key. */
export async function verifyBundle(files: readonly BundleFile[], keyLine: string): Promise<Verification> {
  const inspection = new Inspection(files);
  const proven = await prove(inspection, keyLine.trim());
  const { findings } = inspection;
  return proven && findings.length === 0 ? { sound: true, ...proven } : { sound: false, findings };
}
