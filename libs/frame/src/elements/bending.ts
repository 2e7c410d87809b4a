import type { BeamEnd, BeamEnds } from '../frame.js';

/** A length of one section, between two distances from the start node. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly EI: number;
  readonly GA: number;
}

/** One bending plane of a member. Its basic forces are the moments on the two ends of the flexible length. */
export interface Bending {
  /** Where the flexible length starts and ends. */
  readonly from: number;
  readonly to: number;
  readonly pieces: readonly Piece[];
  /** The symmetric 2 × 2 matrix from the end rotations against the chord to the end moments. */
  readonly k11: number;
  readonly k12: number;
  readonly k22: number;
}

/** The rotation of a joint under a unit moment. */
const give = (end?: BeamEnd): number => (end?.pinned ? Infinity : 1 / (end?.spring ?? Infinity));

/**
 * Inverts the flexibility f_ij = ∫ m_i m_j / EI + m_i′ m_j′ / GA, where unit end moments give m₁ = ξ − 1 and m₂ = ξ.
 * For one section this is the familiar EI / (l (1 + φ)) × [4 + φ, 2 − φ; 2 − φ, 4 + φ], with φ = 12 EI / (GA l²).
 */
export function bending(length: number, sections: readonly Piece[], { start, end }: BeamEnds = {}): Bending {
  const from = start?.rigid ?? 0;
  const to = length - (end?.rigid ?? 0);
  const l = to - from;
  const pieces: Piece[] = [];
  for (const section of sections) {
    const piece = { from: Math.max(section.from, from), to: Math.min(section.to, to), EI: section.EI, GA: section.GA };
    if (piece.to > piece.from) pieces.push(piece);
  }
  if (pieces.some((piece) => piece.EI === 0)) return { from, to, pieces: [], k11: 0, k12: 0, k22: 0 };

  let f11 = give(start);
  let f12 = 0;
  let f22 = give(end);
  for (const piece of pieces) {
    const width = (piece.to - piece.from) / l;
    const middle = ((piece.from + piece.to) / 2 - from) / l;
    const flexure = (width * l) / piece.EI;
    const common = (flexure * width * width) / 12 + width / (piece.GA * l);
    f11 += flexure * (middle - 1) * (middle - 1) + common;
    f12 += flexure * (middle - 1) * middle + common;
    f22 += flexure * middle * middle + common;
  }
  if (f11 === Infinity || f22 === Infinity) return { from, to, pieces, k11: 1 / f11, k12: 0, k22: 1 / f22 };
  const determinant = f11 * f22 - f12 * f12;
  return { from, to, pieces, k11: f22 / determinant, k12: -f12 / determinant, k22: f11 / determinant };
}
