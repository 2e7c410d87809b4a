import { square } from '#maths';
import { sumBy } from '../lists.js';

/** A side column's cut: `along` the wall and `across` it. */
export interface Flange {
  readonly along: number;
  readonly across: number;
}

/** Gauss's three points and weights on [0, 1]. They are exact for S², which is of the fourth degree. */
const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
] as const;

/** The shear area A/κ = I² / ∫(S²/b)dy of a panel with its side columns, whose centres are `length` apart. */
export function wallShearArea(thickness: number, length: number, left?: Flange, right?: Flange): number {
  const [inLeft, inRight] = [left, right].map((flange) => Math.min(flange?.along ?? 0, length) / 2) as [number, number];
  const strips = [
    { from: -inLeft, to: inLeft, width: Math.max(left?.across ?? 0, thickness) },
    { from: inLeft, to: length - inRight, width: thickness },
    { from: length - inRight, to: length + inRight, width: Math.max(right?.across ?? 0, thickness) },
  ];
  const area = sumBy(strips, ({ from, to, width }) => width * (to - from));
  const centre = sumBy(strips, ({ from, to, width }) => (width * (square(to) - square(from))) / 2) / area;
  let [inertia, integral, momentBefore] = [0, 0, 0];
  for (const { from, to, width } of strips) {
    const moment = (y: number): number => momentBefore + (width * (square(y - centre) - square(from - centre))) / 2;
    for (const [share, weight] of GAUSS) {
      const y = from + share * (to - from);
      inertia += weight * (to - from) * width * square(y - centre);
      integral += (weight * (to - from) * square(moment(y))) / width;
    }
    momentBefore = moment(to);
  }
  return square(inertia) / integral;
}
