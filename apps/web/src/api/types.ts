import type { components, operations } from '../generated/api.js';

type Schemas = components['schemas'];

/** The JSON that an operation answers with, by its OpenAPI id. */
export type Answer<Id extends keyof operations> = Extract<
  operations[Id]['responses'][keyof operations[Id]['responses'] & (200 | 201)],
  { content: { 'application/json': unknown } }
>['content']['application/json'];

export type Actor = Schemas['Actor'];
export type Decision = Schemas['Decision'];
export type Finding = Schemas['Finding'];
export type Me = Answer<'getMe'>;
export type Problem = Schemas['Problem'];
export type Project = Schemas['Project'];
export type ResultPair = Schemas['ResultPair'];
export type Review = Schemas['Review'];
export type ReviewSummary = Schemas['ReviewSummary'];
export type Revision = Schemas['Revision'];
export type Run = Schemas['Run'];
export type Stamp = Schemas['Stamp'];
export type StoredEvent = Schemas['Event'];

export type ReviewKind = Review['kind'];
export type ReviewState = Review['state'];
export type Standing = NonNullable<Decision['standing']>;
