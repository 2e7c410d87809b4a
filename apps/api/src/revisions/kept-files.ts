import { z } from 'zod';
import { fault, quote } from '#calc';
import type { Fault } from '#kernel';
import type { Project, RevisionFile } from '#review';
import { hash } from '../http/fields.js';

const MOST_KEPT = 1000;
const wanted = z.array(z.strictObject({ name: z.string(), sha256: hash })).max(MOST_KEPT);

const MALFORMED = fault(
  'keep',
  `keep は、name と sha256 の組（${MOST_KEPT} 件まで）を並べた JSON の配列にしてください。`,
  `keep must be a JSON array of up to ${MOST_KEPT} objects, each with a name and a sha256.`,
);

/** A part that is sent as application/json has been parsed already. */
function parsed(part: unknown): unknown {
  try {
    return typeof part === 'string' ? JSON.parse(part) : part;
  } catch {
    return undefined;
  }
}

/**
 * The files of earlier revisions that a form's `keep` names, as attachments.
 * A hash alone opens nothing: this project must already hold the file under that name.
 */
export function keptFiles(
  project: Project,
  keep: unknown,
  uploadedNames: readonly string[],
): { kept: RevisionFile[]; faults: Fault[] } {
  const named = wanted.safeParse(parsed(keep ?? [])).data;
  if (!named) return { kept: [], faults: [MALFORMED] };
  const earlier = new Map(
    [...project.revisions.values()].flatMap(({ files }) => files.map((file) => [file.sha256 + file.name, file])),
  );
  const taken = new Set(uploadedNames);
  const kept: RevisionFile[] = [];
  const faults: Fault[] = [];
  for (const [index, { name, sha256 }] of named.entries()) {
    const refuse = (ja: string, en: string): number =>
      faults.push(fault(`keep[${index}]`, `ファイル ${quote(name)}: ${ja}`, `The file ${quote(name)}: ${en}`));
    const file = earlier.get(sha256 + name);
    if (!file) refuse('この案件のどの版にもありません。', 'no revision of this project has it.');
    else if (taken.has(name)) refuse('同じ名前のファイルがあります。', 'another has the same name.');
    else kept.push({ ...file, role: 'attachment' });
    taken.add(name);
  }
  return { kept, faults };
}
