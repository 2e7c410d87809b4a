import { calculate, parseDesign } from '../index.js';

/** A storey of 3 m and 1,000 kN, with the same figures in x and in y. */
export const storey = (name, { both = undefined, ...fields } = {}) => ({
  name,
  structure: 'rc',
  heightM: 3,
  weightKN: 1000,
  ...(both && { x: { ...both }, y: { ...both } }),
  ...fields,
});

/** One part, `main`, on the same route in both directions. */
export const draft = (route, storeys = [storey('1F')], { site = {}, part = {}, ...top } = {}) => ({
  format: 'shinsa-design/1',
  codeDate: '2026-04-01',
  site: { prefecture: '東京都', municipality: '新宿区', z: 1, soilClass: 2, ...site },
  parts: [
    {
      name: 'main',
      heightM: storeys.filter(({ kind }) => !kind).reduce((sum, { heightM }) => sum + heightM, 0),
      route: { x: route, y: route },
      storeys,
      ...part,
    },
  ],
  ...top,
});

/** Storeys named from the top down, one for each word of `structures`. */
export const stack = (structures: string) =>
  structures.split(' ').map((structure, index, all) => storey(`${all.length - index}F`, { structure }));

export function calculated(input) {
  const parsed = parseDesign(input);
  if (!parsed.ok) throw new Error(JSON.stringify(parsed.faults));
  return calculate(parsed.design);
}

export function resultOf(input, id) {
  const result = calculated(input).results.find((candidate) => candidate.id === id);
  if (!result) throw new Error(`There is no result ${id}.`);
  return result;
}

/** Matches each value to about six significant digits. */
export const near = (values: Record<string, number>) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, expect.closeTo(value, 5 - Math.ceil(Math.log10(value || 1)))]),
  );

/** Factors that put a figure just under, at and just over its limit. */
export const aroundLimit = (under, over) => [
  [1 - 1e-7, under],
  [1, 'pass'],
  [1 + 1e-7, over],
];

/** A status, with `manual` told apart into an alert and a routine question. */
export const outcomeOf = ({ status, alert }) => (status !== 'manual' ? status : alert ? 'alert' : 'question');
