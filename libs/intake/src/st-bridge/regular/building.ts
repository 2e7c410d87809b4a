// A regular building, as `regularModel` takes it. Lengths are in mm.

/** The sizes are the file's, in its order. A box of a grade that begins with BCP, BCR or STKR is of that type. */
export type SteelSection = { readonly grade: string } & (
  | {
      readonly shape: 'H';
      readonly sizes: readonly [depth: number, width: number, web: number, flange: number, r: number];
    }
  | { readonly shape: 'box'; readonly sizes: readonly [depth: number, width: number, thickness: number, r: number] }
  | { readonly shape: 'pipe'; readonly sizes: readonly [diameter: number, thickness: number] }
  | { readonly shape: 'flatBar'; readonly sizes: readonly [width: number, thickness: number] }
  | { readonly shape: 'roundBar'; readonly sizes: readonly [diameter: number] }
);

/** A column's width lies along X. Main bars are SD345, others SD295, and the cover is 40 mm. */
export interface ConcreteSection {
  readonly width: number;
  readonly depth: number;
  readonly bars?: {
    readonly main: string;
    /** A beam's top and bottom bars, or a column's in one face for X and for Y. */
    readonly counts: readonly [number, number];
    readonly ties: string;
    readonly legs: number;
    readonly pitch: number;
  };
}

export type RegularSection = SteelSection | ConcreteSection;

/** One span of one frame, both counted from 0. A frame along X stands on a Y line. */
export interface Bay {
  readonly along: 'x' | 'y';
  readonly line: number;
  readonly span: number;
}

/** A storey, with the floor that it carries. */
export interface RegularStorey {
  readonly height: number;
  /** Such as `Fc30`, where it is not the building's. */
  readonly concrete?: string;
  readonly column: RegularSection;
  readonly girder: RegularSection;
  /** Of the girders along Y, where they differ. */
  readonly girderY?: RegularSection;
  /** Pinned secondary beams along Y, which divide each bay evenly. */
  readonly beams?: { readonly section: RegularSection; readonly perBay: number };
  /** The slab's thickness. Without one the floor has no slab. */
  readonly slab?: number;
  /** Shear walls with a double net of D13 at 200 mm. An opening lies in the middle of each. */
  readonly walls?: {
    readonly bays: readonly Bay[];
    readonly thickness: number;
    readonly opening?: readonly [width: number, height: number];
  };
  /** Two crossed braces in each bay. They are unmarked unless `tensionOnly` is given. */
  readonly braces?: { readonly bays: readonly Bay[]; readonly section: SteelSection; readonly tensionOnly?: boolean };
}

export interface RegularBuilding {
  readonly name?: string;
  /** `Fc24` by default. */
  readonly concrete?: string;
  readonly spansX: readonly number[];
  readonly spansY: readonly number[];
  /** From the bottom up. They stand on the levels 1FL, 2FL and so on, under RFL. */
  readonly storeys: readonly RegularStorey[];
  /** Without it, nothing joins the feet of the columns. */
  readonly foundationGirder?: ConcreteSection;
}
