import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { MAX_DESIGN_BYTES } from '#intake';
import { invalid, type Fault } from '#kernel';
import type { Outline, Project, RevisionFile } from '#review';
import { contentOf, type Content } from '#store';
import { BODY, readAll } from '../http/body.js';
import { prose } from '../http/fields.js';
import { HttpProblem } from '../http/problem.js';
import { faultsIn } from '../http/validation.js';
import { NO_DESIGN, type Examined } from '../intake/jobs.js';
import type { Reader } from '../intake/reader.js';
import { fileFaults, readForm, type Form } from '../uploads/form.js';
import type { Spool } from '../uploads/spool.js';
import { keptFiles } from './kept-files.js';

/** A revision that is fit to record. */
export interface Submission {
  /** The design's canonical bytes. */
  readonly design: Content;
  readonly outline: Outline;
  readonly files: readonly (RevisionFile & Content)[];
  /** Of earlier revisions, and so stored already. */
  readonly kept: readonly RevisionFile[];
  readonly note: string;
  /** What the reader assumed or left out. */
  readonly notes?: readonly Fault[];
}

interface Draft extends Examined {
  readonly files: Submission['files'];
  readonly kept?: Submission['kept'];
  readonly note?: unknown;
}

async function fromJson(request: FastifyRequest, reader: Reader): Promise<Draft> {
  const bytes = await readAll(request.raw, MAX_DESIGN_BYTES, BODY);
  const found = await reader.run('examineBody', bytes, [{ name: 'body.json', bytes }]);
  if ('malformed' in found) throw new HttpProblem(400, found.malformed.code, found.malformed.text);
  return { ...found, files: [] };
}

async function fromForm(form: Form, reader: Reader, project: Project): Promise<Draft> {
  const { design, tables, attachments, texts, faults } = form;
  const attached = attachments.map((file) => ({ ...file, role: 'attachment' as const }));
  if (!design) return { files: attached, note: texts.note, faults: [...faults, NO_DESIGN] };
  const given = [design, ...tables];
  const sources = given.map(({ name, bytes }) => ({ name, role: 'source' as const, ...contentOf(bytes) }));
  const unfit = sources.flatMap((source, index) =>
    fileFaults(index === 0 ? 'design' : `tables[${index - 1}]`, source, [...attachments, ...sources.slice(0, index)]),
  );
  const uploadedNames = [...given, ...attachments].map(({ name }) => name);
  const { kept, faults: unkept } = keptFiles(project, texts.keep, uploadedNames);
  const input = { design, tables, attached: [...attachments, ...kept].map(({ name }) => name) };
  const found = await reader.run('examineFiles', input, given);
  return {
    ...found,
    files: [...sources, ...attached],
    kept,
    note: texts.note,
    faults: [...faults, ...unfit, ...unkept, ...found.faults],
  };
}

/** Reads either form of the request, and refuses with all its faults at once. */
export const submissionReader =
  (reader: Reader, project: Project) =>
  async (request: FastifyRequest, spool: Spool): Promise<Submission> => {
    const draft = request.isMultipart()
      ? await fromForm(await readForm(request, spool, { takesDesign: true, texts: ['note', 'keep'] }), reader, project)
      : await fromJson(request, reader);
    const { design, files, kept = [], notes } = draft;
    const note = draft.note ?? '';
    const faults = [...faultsIn(z.object({ note: prose }), { note }), ...draft.faults];
    if (!design || faults.length > 0) throw invalid(faults);
    return { design: contentOf(design.bytes), outline: design.outline, files, kept, note: prose.parse(note), notes };
  };
