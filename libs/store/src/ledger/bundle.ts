import {
  CHECKPOINT,
  contentsOf,
  DECISION,
  decisionShape,
  eventShape,
  historyPaths,
  oncePerPath,
  proofText,
  README,
  sha256,
} from '#ledger';
import type { FileToZip } from '#runtime';
import type { Sql } from '../database/database.js';
import { streamFile } from '../files.js';
import { resultBodies } from '../results/reading.js';
import { bundleReadme } from './bundle-readme.js';
import type { SignedCheckpoint } from './log.js';
import { inclusionProofs } from './tree.js';

interface SealedEvent {
  readonly hash: string;
  readonly index: number;
  readonly body: string;
}

async function sealedEvents(sql: Sql, hashes: readonly string[]): Promise<SealedEvent[]> {
  const { rows } = await sql.query<SealedEvent>(
    `SELECT event_hash AS hash, position::float8 AS index, body
       FROM log_leaves JOIN events USING (stream, version) WHERE event_hash = ANY ($1) ORDER BY version`,
    [hashes],
  );
  const lost = hashes.find((hash, index) => sha256(rows[index]?.body ?? '') !== hash);
  if (lost !== undefined) throw new Error(`The event ${lost} is missing or altered`);
  return rows;
}

async function* resultLines(sql: Sql, runId: string): AsyncGenerator<string> {
  for await (const bodies of resultBodies(sql, runId)) yield bodies.map((body) => `${body.toString()}\n`).join('');
}

const text = (name: string, content: string): FileToZip => ({ name, open: () => [content] });

/**
 * The files of a decision's evidence bundle, under a checkpoint that covers it. The large ones are read as they are
 * written, and hold no connection between two chunks.
 */
export async function bundleFiles(sql: Sql, decisionHash: string, checkpoint: SignedCheckpoint): Promise<FileToZip[]> {
  const decided = await sealedEvents(sql, [decisionHash]);
  const decision = decisionShape.parse(JSON.parse(decided[0]?.body ?? ''));
  const events = [...(await sealedEvents(sql, decision.data.history)), ...decided];
  const proofs = await inclusionProofs(
    sql,
    events.map(({ index }) => index),
    checkpoint.size,
  );
  const contents = contentsOf(events.map(({ body }) => eventShape.parse(JSON.parse(body))));
  return [
    text(README, bundleReadme(decision, contents, checkpoint.key)),
    text(CHECKPOINT, checkpoint.note),
    ...events.flatMap(({ hash, index, body }, place) => {
      const paths = hash === decisionHash ? DECISION : historyPaths(place);
      const path = (proofs[place] ?? []).map((node) => node.toString('hex'));
      return [text(paths.event, body), text(paths.proof, proofText({ event: hash, index, path }))];
    }),
    ...contents.revisions.map(({ path, designSha256 }) => ({ name: path, open: () => streamFile(sql, designSha256) })),
    ...contents.runs.map(({ path, runId }) => ({ name: path, open: () => resultLines(sql, runId) })),
    // Mostly PDFs, which are compressed already. Models and analyses are text.
    ...oncePerPath(contents.files).map((file) => ({
      name: file.path,
      level: /\.(stb|jsonl)$/.test(file.path) ? 1 : 0,
      open: () => streamFile(sql, file.sha256),
    })),
  ];
}
