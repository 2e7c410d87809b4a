/** Two angles or channels may be joined back to back, or face to face. Any gap between them is not given. */
export type Pairing = 'single' | 'backToBack' | 'faceToFace';

interface Plates {
  readonly depth: number;
  readonly width: number;
  /** The thickness of the plates that run along the depth. */
  readonly web: number;
  /** The thickness of the plates that run along the width. */
  readonly flange: number;
  /** Of the fillets, or of a box's corners on the outside. Zero where there are none. */
  readonly radius: number;
}

/** A pair has the sizes of one of its two. */
export type SteelFigure =
  | (Plates & { readonly kind: 'H' | 'T' })
  | (Plates & { readonly kind: 'box'; readonly forming: 'roll' | 'press' | 'welded' | undefined })
  | (Plates & { readonly kind: 'channel' | 'angle'; readonly pairing: Pairing; readonly tipRadius: number })
  | (Plates & { readonly kind: 'lippedChannel'; readonly pairing: Pairing; readonly lip: number })
  | { readonly kind: 'pipe'; readonly diameter: number; readonly thickness: number }
  | { readonly kind: 'flatBar'; readonly depth: number; readonly width: number }
  | { readonly kind: 'roundBar'; readonly diameter: number };

export interface SteelShape {
  readonly name: string;
  /** Its kind and dimensions, as text that is equal for equal shapes. */
  readonly description: string;
  /** Absent where the shape is unknown or its sizes are impossible. */
  readonly figure: SteelFigure | undefined;
}

/** A shape as a section uses it. */
export interface Steel {
  readonly shape: SteelShape;
  /** In capitals, such as `SN490B`. */
  readonly grade: string | undefined;
  /** The same as `grade`, unless the file names another. */
  readonly webGrade: string | undefined;
  /** The shape's depth lies along the profile's width. This is how a column's reference direction is held. */
  readonly isTurned: boolean;
  /** In SRC, the side of the first shape's web on which this T's stem stands. 0 for a shape in the middle. */
  readonly side: -1 | 0 | 1;
}
