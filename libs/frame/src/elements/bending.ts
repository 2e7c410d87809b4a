import type { BeamEnd, BeamEnds, Segment } from '../frame.js';

export type Plane = 'aboutY' | 'aboutZ';

/** One bending plane of a member. Its basic forces are the moments on the two ends of the flexible length. */
export interface Bending {
  /** Where the flexible length starts and ends, as distances from the start node. */
  readonly from: number;
  readonly to: number;
  /** The symmetric 2 × 2 matrix from the end rotations against the chord to the end moments. */
  readonly k11: number;
  readonly k12: number;
  readonly k22: number;
}

export const flexural = (segment: Segment, plane: Plane): number => (plane === 'aboutY' ? segment.EIy : segment.EIz);
export const shearing = (segment: Segment, plane: Plane): number =>
  (plane === 'aboutY' ? segment.GAz : segment.GAy) ?? Infinity;

/** Visits the part of each segment that lies between two distances from the start node. */
export function eachPiece(
  segments: readonly Segment[],
  length: number,
  from: number,
  to: number,
  visit: (segment: Segment, from: number, to: number) => void,
): void {
  let whole = 0;
  for (const segment of segments) whole += segment.length ?? 1;
  let passed = 0;
  for (const segment of segments) {
    const start = Math.max(from, length * (passed / whole));
    passed += segment.length ?? 1;
    const end = Math.min(to, length * (passed / whole));
    if (end > start) visit(segment, start, end);
  }
}

/** The rotation of a joint under a unit moment. */
const give = (end?: BeamEnd): number => (end?.pinned ? Infinity : 1 / (end?.spring ?? Infinity));

/**
 * Inverts the flexibility f_ij = ∫ m_i m_j / EI + m_i′ m_j′ / GA, where unit end moments give m₁ = ξ − 1 and m₂ = ξ.
 * For one section this is the familiar EI / (l (1 + φ)) × [4 + φ, 2 − φ; 2 − φ, 4 + φ], with φ = 12 EI / (GA l²).
 */
export function bending(segments: readonly Segment[], length: number, plane: Plane, ends?: BeamEnds): Bending {
  const from = ends?.start?.rigid ?? 0;
  const to = length - (ends?.end?.rigid ?? 0);
  const l = to - from;
  let f11 = give(ends?.start);
  let f12 = 0;
  let f22 = give(ends?.end);
  eachPiece(segments, length, from, to, (segment, start, end) => {
    if (flexural(segment, plane) === 0) {
      f11 = f22 = Infinity;
      return;
    }
    const width = (end - start) / l;
    const middle = ((start + end) / 2 - from) / l;
    const flexure = (width * l) / flexural(segment, plane);
    const common = (flexure * width * width) / 12 + width / (shearing(segment, plane) * l);
    f11 += flexure * (middle - 1) * (middle - 1) + common;
    f12 += flexure * (middle - 1) * middle + common;
    f22 += flexure * middle * middle + common;
  });
  // An end that is pinned, or a beam without EI, is infinitely flexible and takes no moment.
  if (f11 === Infinity || f22 === Infinity) return { from, to, k11: 1 / f11, k12: 0, k22: 1 / f22 };
  const determinant = f11 * f22 - f12 * f12;
  return { from, to, k11: f22 / determinant, k12: -f12 / determinant, k22: f11 / determinant };
}
