import type { PartAnalysis } from '../design/analysed.js';
import type { Design, Part } from '../design/design.js';
import { Field, FilledField } from '../design/field.js';
import type { AttachedModel } from '../design/model.js';
import { DIRECTIONS, type Direction, type Route } from '../design/routes.js';
import type { Storey, StoreyKind, Structure } from '../design/storey.js';
import type { Subject } from './result.js';

// A scope is what one result is about. It shows the facts that decide whether a clause applies, and holds every
// figure as a Field, to be read through the sheet. Scopes are built once a run and link to each other.

export interface Scope {
  readonly subject: Subject;
  readonly design: Field<Design>;
  /** The routes taken within the scope: one in a direction, up to two in a part, any number on the site. */
  readonly routes: readonly Route[];
}

export interface SiteScope extends Scope {
  readonly parts: readonly PartScope[];
  readonly models: readonly AttachedModel[];
}

export interface PartScope extends Scope {
  readonly site: SiteScope;
  readonly field: Field<Part>;
  /** From the top down. */
  readonly storeys: readonly StoreyScope[];
  /** Ours, where the part has a model. */
  readonly analysis: PartAnalysis | undefined;
}

export interface StoreyScope extends Scope {
  readonly part: PartScope;
  readonly field: Field<Storey>;
  readonly kind: StoreyKind;
  readonly structure: Structure;
  readonly upper: StoreyScope | undefined;
}

export interface DirectionScope extends Scope {
  readonly part: PartScope;
  readonly direction: Direction;
  readonly route: Route;
}

export interface StoreyDirectionScope extends DirectionScope {
  readonly storey: StoreyScope;
  /** The storey's figures in this direction. */
  readonly field: Field<NonNullable<Storey[Direction]>>;
}

/** What is known of a design beyond its file. */
export interface Known {
  readonly models?: readonly AttachedModel[];
  readonly analyses?: readonly PartAnalysis[];
  /** The design with our figures in its gaps. A clause reads them as any other, and they show as `analysed`. */
  readonly filled?: Design;
}

function partScope(site: SiteScope, field: Field<Part>, analyses: readonly PartAnalysis[]): PartScope {
  const part = field.value as Part;
  const analysis = analyses.find(({ name }) => name === part.name);
  const storeys: StoreyScope[] = [];
  const common = { design: site.design, routes: [part.route.x, part.route.y] };
  const scope = { ...common, subject: { part: part.name }, site, field, storeys, analysis };
  for (const item of field.at('storeys').items()) {
    const { name, kind = 'above', structure } = item.value as Storey;
    const subject = { part: part.name, storey: name };
    storeys.push({ ...common, subject, part: scope, field: item, kind, structure, upper: storeys.at(-1) });
  }
  return scope;
}

export function siteScope(design: Design, { models = [], analyses = [], filled }: Known = {}): SiteScope {
  const stated = new Field('', design);
  const parts: PartScope[] = [];
  const routes = design.parts.flatMap(({ route }) => [route.x, route.y]);
  const site = {
    subject: {},
    design: filled ? new FilledField(new Field('', filled), stated) : stated,
    routes,
    parts,
    models,
  };
  for (const field of site.design.at('parts').items()) parts.push(partScope(site, field, analyses));
  return site;
}

export function partIn(part: PartScope, direction: Direction): DirectionScope {
  const { name, route: routes } = part.field.value as Part;
  const route = routes[direction];
  return { subject: { part: name, direction }, design: part.design, routes: [route], part, direction, route };
}

const directed = new WeakMap<StoreyScope, Partial<Record<Direction, StoreyDirectionScope>>>();

/** Made once, since each of thousands of members asks for that of its storey. */
export function storeyIn(storey: StoreyScope, direction: Direction): StoreyDirectionScope {
  let made = directed.get(storey);
  if (!made) directed.set(storey, (made = {}));
  if (made[direction]) return made[direction];
  const { design, routes, part, route } = partIn(storey.part, direction);
  const subject = { part: storey.subject.part, storey: storey.subject.storey, direction };
  return (made[direction] = {
    subject,
    design,
    routes,
    part,
    direction,
    route,
    storey,
    field: storey.field.at(direction),
  });
}

/** The storeys that the law counts: neither penthouses nor basements. */
export const countedStoreys = (part: PartScope): StoreyScope[] => part.storeys.filter(({ kind }) => kind === 'above');

export const isConcrete = ({ structure }: StoreyScope): boolean => structure === 'rc' || structure === 'src';

export const theSite = (site: SiteScope): SiteScope[] => [site];

export const parts = (site: SiteScope): readonly PartScope[] => site.parts;

export const storeys = (site: SiteScope): StoreyScope[] => site.parts.flatMap((part) => part.storeys);

/** Dozens of clauses ask for the same list. */
function onceARun<S extends Scope>(list: (site: SiteScope) => S[]): (site: SiteScope) => readonly S[] {
  const lists = new WeakMap<SiteScope, S[]>();
  return (site) => {
    let scopes = lists.get(site);
    if (!scopes) lists.set(site, (scopes = list(site)));
    return scopes;
  };
}

export const directions = onceARun((site) =>
  site.parts.flatMap((part) => DIRECTIONS.map((direction) => partIn(part, direction))),
);

export const storeysAndDirections = onceARun((site) =>
  site.parts.flatMap((part) =>
    DIRECTIONS.flatMap((direction) => part.storeys.map((storey) => storeyIn(storey, direction))),
  ),
);
