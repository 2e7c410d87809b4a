import type { ClauseResult } from '#calc';
import { CLAUSES_OF } from './clauses.js';
import { ECCENTRICITY } from './measures.js';
import { readingOf, type Reading } from './profile.js';
import { DIRECTIONS, figureIn, resultsOf, type Direction, type Part } from './working.js';

type Floor = Pick<Part['storeys'][number], 'elements' | 'massCentreM'>;
export type Element = Required<NonNullable<Floor['elements']>[number]>;
type Centre = NonNullable<Floor['massCentreM']>;

export interface Plan {
  /** The isolation layer has none. */
  readonly storey: string | undefined;
  readonly elements: readonly Element[];
  /** Elements that lack a place or a stiffness, and are not drawn. */
  readonly leftOut: number;
  readonly mass: Centre;
  readonly rigidity: Centre;
  readonly readings: readonly (Reading & { readonly direction: Direction })[];
}

const isWhole = (element: Partial<Element>): element is Element =>
  [element.xM, element.yM, element.kxKNPerMm, element.kyKNPerMm].every((figure) => figure !== undefined);

function planOf(storey: string | undefined, floor: Floor | undefined, results: readonly ClauseResult[]): Plan[] {
  if (!floor?.elements || results.length === 0) return [];
  const resultIn = (direction: Direction): ClauseResult | undefined =>
    results.find(({ subject }) => subject.direction === direction);
  const elements = floor.elements.filter(isWhole);
  return [
    {
      storey,
      elements,
      leftOut: floor.elements.length - elements.length,
      mass: floor.massCentreM ?? {},
      // A direction's result finds the centre across that direction.
      rigidity: { x: figureIn(resultIn('y'), 'l'), y: figureIn(resultIn('x'), 'l') },
      readings: DIRECTIONS.map((direction) => ({ direction, ...readingOf(resultIn(direction), ECCENTRICITY) })),
    },
  ];
}

/** Each floor whose eccentricity is worked out from its elements, from the top down. */
export function plansOf(part: Part, results: readonly ClauseResult[]): Plan[] {
  const own = resultsOf(results, ECCENTRICITY.clauses);
  return [
    ...part.storeys.flatMap((storey) =>
      planOf(
        storey.name,
        storey,
        own.filter(({ subject }) => subject.storey === storey.name),
      ),
    ),
    ...planOf(undefined, part.isolation, resultsOf(results, CLAUSES_OF.layerEccentricity)),
  ];
}

/** The one to show first: a failing floor, or else the most eccentric. */
export function gravestOf(plans: readonly Plan[]): Plan | undefined {
  const gravity = ({ readings }: Plan): number =>
    Math.max(...readings.map(({ state, value = 0 }) => (state === 'fail' ? Number.MAX_VALUE : value)));
  return plans.toSorted((a, b) => gravity(b) - gravity(a))[0];
}
