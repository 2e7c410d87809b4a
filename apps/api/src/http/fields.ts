import { z } from 'zod';
import { ORGANISATION_KINDS, QUALIFICATION_KINDS, ROLES } from '#kernel';
import { saying } from './validation.js';

// Control characters, half a surrogate pair, and the marks that reverse how text is shown.
const UNFIT = /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/u;
const unfit = saying({ ja: '制御文字など、使用できない文字が含まれています。', en: 'This holds a control character.' });
const blank = saying({ ja: '空欄にはできません。', en: 'This must not be blank.' });

export const id = z.uuid().toLowerCase();
export const instant = z.iso.datetime();
export const hash = z.string().regex(/^[0-9a-f]{64}$/);
export const nothing = z.strictObject({});

/** One line, such as a name. */
export const line = (longest: number): z.ZodString =>
  z
    .string()
    .trim()
    .max(longest)
    .refine((text) => text !== '', blank)
    .refine((text) => !UNFIT.test(text), unfit);

/** Free text, kept exactly as typed. */
export const prose = z
  .string()
  .max(20_000)
  .refine((text) => !UNFIT.test(text.replace(/[\t\r\n]/g, '')), unfit);

export const email = z.string().trim().toLowerCase().max(254).check(z.email());

export const qualification = z.strictObject({ kind: z.enum(QUALIFICATION_KINDS), number: line(40) });

export const organisationName = z.strictObject({ id, kind: z.enum(ORGANISATION_KINDS), name: z.string() });

export const person = z
  .strictObject({
    kind: z.literal('person'),
    id,
    name: z.string(),
    organisation: organisationName,
    roles: z.array(z.enum(ROLES)).readonly(),
    qualifications: z.array(qualification).readonly(),
  })
  .meta({ id: 'Person' });

export const actor = z
  .discriminatedUnion('kind', [person, z.strictObject({ kind: z.literal('machine'), name: z.string() })])
  .meta({ id: 'Actor', description: 'Who acted, with role and qualification as they stood' });

/** Every answer that creates something starts with its id. */
export const created = z.strictObject({ id });
export type Created = z.infer<typeof created>;

export const day = z.iso.date();

export const requiredProse = prose.refine((text) => text.trim() !== '', blank);

/** Who did it and when, and the event that says so. */
export const stamp = z.strictObject({ actor, at: instant, version: z.int(), hash }).meta({ id: 'Stamp' });

export const storedFile = z.strictObject({ name: z.string(), sha256: hash, size: z.int() });

/** Taken as given, since an id holds whatever the design's names do. */
export const resultIds = z.array(
  z
    .string()
    .max(4000)
    .refine((text) => !/[\0\p{Cs}]/u.test(text), unfit),
);

export const alertCount = z
  .int()
  .nullable()
  .describe('How many of the `manual` results are alerts. Null without results, and for engine 0.1.0');
