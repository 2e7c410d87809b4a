import { z } from 'zod';
import { currentRun, type Project, type Revision } from '#review';
import type { Started } from '#store';
import { actor, day, hash, id, instant, stamp, storedFile } from '../http/fields.js';
import { remark } from '../intake/views.js';
import { runView, showRun } from '../runs/views.js';

const identity = z.strictObject({ id, number: z.int(), digest: hash });

export const recordedRevision = identity.extend({
  notes: z.array(remark).readonly().optional().describe('What the reader assumed or left out, if anything'),
});
export type RecordedRevision = z.infer<typeof recordedRevision>;

const file = storedFile.extend({ role: z.enum(['source', 'attachment']) });

const outline = z.strictObject({
  name: z.string(),
  place: z.string(),
  codeDate: day,
  routes: z.array(z.string()).readonly(),
  siteSha256: hash,
  parts: z
    .array(
      z.strictObject({
        name: z.string(),
        routes: z.array(z.string()).readonly(),
        structures: z.array(z.string()).readonly(),
        storeys: z.int(),
        heightM: z.number(),
        floorAreaM2: z.number().nullable(),
      }),
    )
    .readonly(),
  small: z.boolean().describe('One storey and at most 200 m²'),
});

export const revisionView = identity
  .extend({
    projectId: id,
    designSha256: hash,
    outline,
    files: z.array(file).readonly(),
    note: z.string(),
    recordedAt: instant,
    recordedBy: actor,
    signedOff: stamp.nullable().describe('By a 構造設計一級建築士'),
    run: runView.describe('The latest run'),
    runIds: z.array(id).readonly(),
  })
  .meta({ id: 'Revision' });

export type RevisionView = z.infer<typeof revisionView>;

export function showRevision(project: Project, revision: Revision, started: Started): RevisionView {
  const { recorded, ...facts } = revision;
  return {
    ...facts,
    projectId: project.id,
    recordedAt: recorded.at,
    recordedBy: recorded.actor,
    run: showRun(currentRun(project, revision.id), started),
  };
}
