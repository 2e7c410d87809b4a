import { z } from 'zod';
import { STATUSES, type ClauseResult } from '#calc';
import { found } from '#kernel';
import { resultView } from './result-view.js';

const figure = z.strictObject({
  status: z.enum(STATUSES),
  alert: resultView.shape.alert,
  ratio: z.number().nullable(),
  values: resultView.shape.values,
});
const { id, clause, subject, title } = resultView.shape;

/** One check in two runs. A side is null where its run does not make that check. */
export const resultPair = z
  .strictObject({ id, clause, subject, title, before: figure.nullable(), after: figure.nullable() })
  .meta({ id: 'ResultPair' });

export type ResultPair = z.infer<typeof resultPair>;

function figureOf(result: ClauseResult | undefined): ResultPair['before'] {
  if (!result) return null;
  const { status, alert, ratio = null, values } = result;
  return { status, ...(alert && { alert }), ratio, values };
}

export function pairOf(before: ClauseResult | undefined, after: ClauseResult | undefined): ResultPair {
  const either = found(after ?? before);
  const names = { id: either.id, clause: either.clause, subject: either.subject, title: either.title };
  return { ...names, before: figureOf(before), after: figureOf(after) };
}
