import { z } from 'zod';
import { designSchema } from '#calc';
import { DESIGN_FILES, eitherBody } from '../uploads/openapi.js';

/** Documented by what the schema takes in, which a stored design also is. */
export const DESIGN_SCHEMA = z.unknown().meta({
  ...z.toJSONSchema(designSchema, { io: 'input', target: 'openapi-3.0' }),
  id: 'Design',
});

export const SUBMISSION_BODY = eitherBody(
  'design',
  { design: { $ref: '#/components/schemas/Design' }, note: { type: 'string' } },
  {
    ...DESIGN_FILES,
    keep: {
      type: 'string',
      description:
        "JSON, `[{ name, sha256 }]`: files of this project's earlier revisions to attach without sending them",
    },
  },
);
