import { z } from 'zod';
import { canonicalJson } from '../bytes.js';
import { filesNamedIn, type NamedFile } from '../named-files.js';

// A bundle has no manifest: the decision's event names the other events, and they name every other file.
// Paths are ASCII and hold no user's text but a plain extension, so they survive any tool and any file system.

export const README = 'README.txt';
export const CHECKPOINT = 'checkpoint.txt';

export interface EventPaths {
  readonly event: string;
  readonly proof: string;
}

export const DECISION: EventPaths = { event: 'decision.json', proof: 'proofs/decision.json' };

/** For the event at this index of the decision's `history`. */
export function historyPaths(index: number): EventPaths {
  const name = `${String(index + 1).padStart(4, '0')}.json`;
  return { event: `events/${name}`, proof: `proofs/${name}` };
}

// Only what a verifier needs of each event. These shapes are part of the format, and only ever gain fields.

const hash = z.string().regex(/^[0-9a-f]{64}$/);

export const eventShape = z.object({
  format: z.literal('shinsa-event/1'),
  stream: z.string(),
  version: z.int(),
  previousHash: hash.nullable(),
  type: z.string(),
  at: z.string(),
  actor: z.object({ name: z.string(), organisation: z.object({ name: z.string() }).optional() }),
  data: z.record(z.string(), z.unknown()),
});
export type BundledEvent = z.infer<typeof eventShape>;

const words = z.object({ ja: z.string(), en: z.string() });
const alertShape = z.looseObject({
  id: z.string(),
  hash,
  title: words,
  subject: z
    .object({ part: z.string(), storey: z.string(), direction: z.enum(['x', 'y']), item: z.string() })
    .partial(),
  reason: words,
  values: z.record(z.string(), z.number()),
  answer: z.looseObject({ by: z.string(), at: z.string(), note: z.string(), ownReason: z.boolean() }).nullable(),
});
export type BundledAlert = z.infer<typeof alertShape>;

export const decisionShape = eventShape.extend({
  type: z.enum(['review-approved', 'review-rejected']),
  data: z.looseObject({
    decisionId: z.string(),
    revisionId: z.string(),
    revisionDigest: hash,
    runId: z.string(),
    resultsRoot: hash.nullable(),
    results: z.array(z.object({ hash })),
    alerts: z.array(alertShape).optional(),
    history: z.array(hash),
  }),
});
export type BundledDecision = z.infer<typeof decisionShape>;

const revisionShape = z.object({
  revisionId: z.string(),
  number: z.int(),
  digest: hash,
  designSha256: hash,
  files: z.array(z.unknown()),
});
export type BundledRevision = z.infer<typeof revisionShape> & { readonly path: string };

const runShape = z.object({
  runId: z.guid(),
  revisionDigest: hash,
  engineVersion: z.string(),
  resultsRoot: hash,
  counts: z.record(z.string(), z.int()),
  analyses: z
    .array(z.object({ part: z.string(), status: z.string(), version: z.string(), file: z.object({ sha256: hash }) }))
    .default([]),
});
export type BundledRun = z.infer<typeof runShape> & { readonly path: string };

export const proofShape = z.strictObject({ event: hash, index: z.int(), path: z.array(hash) });
export type Proof = z.infer<typeof proofShape>;

export const proofText = (proof: Proof): string => `${canonicalJson(proof)}\n`;

export interface Contents {
  readonly revisions: readonly BundledRevision[];
  readonly runs: readonly BundledRun[];
  /** A path comes once for each name that its content has had. */
  readonly files: readonly (NamedFile & { readonly path: string })[];
}

function filePath({ name, sha256 }: NamedFile): string {
  return `files/${hash.parse(sha256)}${/\.[A-Za-z0-9]{1,8}$/.exec(name)?.[0].toLowerCase() ?? ''}`;
}

/** What these events call for. The writer and the verifier both go by it. */
export function contentsOf(events: readonly BundledEvent[]): Contents {
  const dataOf = (wanted: string): unknown[] => events.filter(({ type }) => type === wanted).map(({ data }) => data);
  const files = events.flatMap(({ data }) => filesNamedIn(data)).map((file) => ({ ...file, path: filePath(file) }));
  return {
    revisions: z
      .array(revisionShape)
      .parse(dataOf('revision-recorded'))
      .map((revision) => ({ ...revision, path: `designs/${revision.number}.json` })),
    runs: z
      .array(runShape)
      .parse(dataOf('run-completed'))
      .map((run) => ({ ...run, path: `results/${run.runId}.jsonl` })),
    files: [...new Map(files.map((file) => [`${file.path} ${file.name}`, file])).values()],
  };
}

export function oncePerPath<File extends { readonly path: string }>(files: readonly File[]): File[] {
  return [...new Map(files.map((file) => [file.path, file])).values()];
}
