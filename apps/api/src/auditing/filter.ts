import { z } from 'zod';
import { ROUTES, STATUSES } from '#calc';
import type { Text } from '#kernel';
import { OUTCOMES, REVIEW_KINDS, STANDINGS } from '#review';
import { day, id, line, prose } from '../http/fields.js';
import { saying } from '../http/validation.js';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Stricter than coercion, which would read an empty field as 0. */
const bound = z
  .preprocess((given) => (typeof given === 'string' && DECIMAL.test(given) ? Number(given) : given), z.number())
  .optional();

const fields = z.strictObject({
  body: id.optional(),
  firm: id.optional(),
  designer: id.optional().describe('Who recorded the decided revision, or signed it off'),
  reviewer: id.optional().describe('Who decided, or concurred'),
  from: day.optional().describe('The first day of decision, in Japan'),
  to: day.optional().describe('The last day of decision, in Japan'),
  kind: z.enum(REVIEW_KINDS).optional(),
  route: z.enum(ROUTES).optional().describe('Of any part, in either direction. 2 also finds 2-1, and so on'),
  engineVersion: line(40).optional(),
  outcome: z.enum(OUTCOMES).optional(),
  standing: z.enum(STANDINGS).optional(),
  alerts: z.enum(['some', 'none']).optional().describe('Whether the decided run has alerts. Engine 0.1.0 is neither'),
  q: prose.max(200).optional().describe('Words to find in the names, the address and the numbers'),
  clause: line(100).optional().describe('This field and those after it must hold for one and the same result'),
  status: z.enum(STATUSES).optional(),
  ratioAbove: bound,
  ratioBelow: bound,
  value: line(100).optional().describe('The exact name of one of the values of a result, such as Rs'),
  valueAbove: bound,
  valueBelow: bound,
});

export type Filter = z.infer<typeof fields>;

const UNNAMED: Text = { ja: '範囲を指定するときは値の名前も必要です。', en: 'Bounds need the name of their value.' };
const EMPTY: Text = { ja: '範囲の上限が下限を下回るか、範囲が空です。', en: 'Nothing lies within this range.' };

const leavesRoom = (above = -Infinity, below = Infinity): boolean => above < below;
const at = (field: keyof Filter, text: Text): z.core.$ZodCustomParams => ({ path: [field], ...saying(text) });

/** A search that cannot match is refused, since its empty answer would read as "nothing to worry about". */
export const decisionFilter = fields
  .refine(
    (given) => given.value !== undefined || (given.valueAbove ?? given.valueBelow) === undefined,
    at('value', UNNAMED),
  )
  .refine(({ from = '', to = from }) => from <= to, at('to', EMPTY))
  .refine(({ ratioAbove, ratioBelow }) => leavesRoom(ratioAbove, ratioBelow), at('ratioBelow', EMPTY))
  .refine(({ valueAbove, valueBelow }) => leavesRoom(valueAbove, valueBelow), at('valueBelow', EMPTY));

/** The last row's time and key. */
export const timeCursor = (key: z.ZodType<string, string>): z.ZodType<{ at: Date; key: string } | undefined> =>
  z
    .string()
    .refine(
      (text) => /^\d{1,14}_/.test(text) && key.safeParse(text.slice(text.indexOf('_') + 1)).success,
      saying({ ja: 'この一覧のカーソルではありません。', en: 'This is not a cursor of this list.' }),
    )
    .describe('The nextCursor of the page before')
    .transform((text) => ({ at: new Date(parseInt(text, 10)), key: text.slice(text.indexOf('_') + 1) }))
    .optional();

export const cursorAt = (time: Date, key: string): string => `${time.getTime()}_${key}`;
