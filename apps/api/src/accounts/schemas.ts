import { z } from 'zod';
import { SHORTEST_PASSWORD } from '#people';
import { email, id, instant, line, person } from '../http/fields.js';
import { saying } from '../http/validation.js';

const secret = z
  .string()
  .max(1024)
  .refine((text) => !/\p{Cs}/u.test(text));

const newPassword = secret
  .refine(
    (text) => Array.from(text).length >= SHORTEST_PASSWORD,
    saying({
      ja: `パスワードは ${SHORTEST_PASSWORD} 文字以上にしてください。`,
      en: `A password needs at least ${SHORTEST_PASSWORD} characters.`,
    }),
  )
  .describe(`At least ${SHORTEST_PASSWORD} characters`);

export const signIn = z.strictObject({ email, password: secret });
export type SignIn = z.infer<typeof signIn>;

export const setupState = z.strictObject({ needed: z.boolean().describe('There is no administrator yet') });
export type SetupState = z.infer<typeof setupState>;

export const tokenOnly = z.strictObject({ token: secret });
export type TokenOnly = z.infer<typeof tokenOnly>;

export const addressee = z.strictObject({ name: z.string(), email: z.string(), organisationName: z.string() });
export type Addressee = z.infer<typeof addressee>;

export const tokenAndPassword = tokenOnly.extend({ password: newPassword });
export type TokenAndPassword = z.infer<typeof tokenAndPassword>;

export const firstAdmin = tokenAndPassword.extend({ name: line(100), email });
export type FirstAdmin = z.infer<typeof firstAdmin>;

export const passwordChange = z.strictObject({ currentPassword: secret, newPassword });
export type PasswordChange = z.infer<typeof passwordChange>;

export const account = z.strictObject({ id, email: z.string(), organisationId: id });
export type Account = z.infer<typeof account>;

export const me = person.extend({ email: z.string() });
export type Me = z.infer<typeof me>;

export const login = z.strictObject({ memberId: id, expiresAt: instant });
export type Login = z.infer<typeof login>;

export const newToken = z.strictObject({ name: line(100), expiresInDays: z.int().min(1).max(3650).optional() });
export type NewToken = z.infer<typeof newToken>;

export const apiToken = z.strictObject({ id, name: z.string(), createdAt: instant, expiresAt: instant.nullable() });
export type ApiToken = z.infer<typeof apiToken>;

export const issuedApiToken = apiToken.extend({ token: z.string().describe('Shown only this once') });
export type IssuedApiToken = z.infer<typeof issuedApiToken>;
