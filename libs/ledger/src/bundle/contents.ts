import { Frontier, leafHash } from '../merkle.js';
import { startSha256 } from '../node-crypto.js';
import { linesOf } from '../reading.js';
import { Mismatch, type Inspection, type Pieces } from './inspection.js';
import { oncePerPath, type BundledRun, type Contents } from './layout.js';

// The record gives no size for these two, so they get limits far above any real one.
const LARGEST_DESIGN = 512 * 1024 * 1024;
const LONGEST_RESULT = 64 * 1024 * 1024;

export const CHANGED = { ja: '記録されたハッシュと一致しません', en: 'does not match the hash on record' };

async function requireHash(pieces: Pieces, sha256: string, largest: number): Promise<void> {
  const hash = startSha256();
  let size = 0;
  for await (const piece of pieces) {
    size += piece.length;
    if (size > largest) throw new Mismatch(CHANGED);
    hash.update(piece);
  }
  if (Buffer.from(hash.digest()).toString('hex') !== sha256) throw new Mismatch(CHANGED);
}

/** Gives those of the cited leaf hashes that are not among the run's. */
async function requireRoot(pieces: Pieces, run: BundledRun, cited: readonly string[]): Promise<Set<string>> {
  const count = Object.values(run.counts).reduce((sum, each) => sum + each, 0);
  const unseen = new Set(cited);
  const tree = new Frontier();
  for await (const line of linesOf(pieces, LONGEST_RESULT)) {
    if (tree.size === count) throw new Mismatch(CHANGED);
    const leaf = leafHash(line);
    unseen.delete(leaf.toString('hex'));
    tree.add(leaf);
  }
  if (tree.root().toString('hex') !== run.resultsRoot) throw new Mismatch(CHANGED);
  return unseen;
}

/** Holds each design, file and list of results against the hash that its event gives. */
export async function checkContents(
  inspection: Inspection,
  { revisions, files, runs }: Contents,
  cited: { readonly runId: string; readonly results: readonly { readonly hash: string }[] },
): Promise<void> {
  for (const { path, designSha256 } of revisions) {
    await inspection.check(path, (pieces) => requireHash(pieces, designSha256, LARGEST_DESIGN));
  }
  for (const { path, name, sha256, size } of oncePerPath(files)) {
    await inspection.check(path, (pieces) => requireHash(pieces, sha256, size), name);
  }
  for (const run of runs) {
    const hashes = run.runId === cited.runId ? cited.results.map(({ hash }) => hash) : [];
    const unseen = await inspection.check(run.path, (pieces) => requireRoot(pieces, run, hashes));
    if (!unseen?.size) continue;
    inspection.report(run.path, {
      ja: '決定が引用する結果を含んでいません',
      en: 'lacks a result that the decision cites',
    });
  }
}
