import type { BeamBars, ColumnBars, PlateBars } from './bars.js';
import type { Concrete, Facts } from './model.js';
import type { Steel } from './steel.js';

// A cut has a depth and a width. A beam's or brace's depth is upright, and a column's lies along Y, until the member is
// rotated. So a column's width is `width_X`, and its depth `width_Y`.

export type Structure = 'RC' | 'S' | 'SRC' | 'CFT' | 'DECK' | 'PRECAST' | 'UNDEFINED';

/** A cut through concrete. A circle's width and depth are both its diameter. */
export interface Outline {
  readonly shape: 'rectangle' | 'circle';
  readonly width: number;
  readonly depth: number;
}

/** A cut through a line member. RC has an outline, S and CFT have steel, and SRC has both. */
export interface Profile {
  readonly outline: Outline | undefined;
  /** One shape, or those that cross or meet in an SRC column. Empty where there is none. */
  readonly steels: readonly Steel[];
  readonly bars: BeamBars | ColumnBars | undefined;
}

export interface AnchorBolts {
  readonly diameter: number;
  /** 定着長さ. */
  readonly length: number | undefined;
  readonly grade: string | undefined;
  /** Each bolt, from the column's centre, along its width and its depth. */
  readonly positions: readonly { readonly alongWidth: number; readonly alongDepth: number }[];
}

export interface ColumnBase {
  readonly kind: 'exposed' | 'embedded' | 'wrapped';
  /** The code of a proprietary base, whose stiffness only its catalogue gives. */
  readonly product: string | undefined;
  readonly plate: { readonly width: number; readonly depth: number; readonly thickness: number } | undefined;
  readonly bolts: AnchorBolts | undefined;
}

interface SectionBase {
  readonly name: string;
  readonly structure: Structure;
  readonly concrete: Concrete | undefined;
  readonly facts: Facts;
}

export interface LineSection extends SectionBase {
  /** At a beam's start or a column's foot, at mid-length, and at the other end. One object where they are alike. */
  readonly start: Profile;
  readonly centre: Profile;
  readonly end: Profile;
  /** Where a beam has five shapes: those between each haunch and the splice beyond it. */
  readonly afterStart: Profile | undefined;
  readonly beforeEnd: Profile | undefined;
  /** It changes evenly from start to end, and `centre` repeats the end. Otherwise the member's haunches or splices say where. */
  readonly isTapered: boolean;
  /** Each shape and grade that occurs along it, in the order of the file. */
  readonly steels: readonly Steel[];
  readonly base: ColumnBase | undefined;
}

/** Of a slab or wall. */
export interface PlateSection extends SectionBase {
  /** The least, where it varies. A deck's ribs are taken as half full. */
  readonly thickness: number | undefined;
  /** The greatest, as at the root of a tapered cantilever. */
  readonly greatestThickness: number | undefined;
  readonly bars: PlateBars | undefined;
}

/** Of a parapet or a foundation member: the box around it, as far as it is given. A parapet's width is its thickness. */
export interface SolidSection extends SectionBase {
  readonly width: number | undefined;
  readonly depth: number | undefined;
  readonly height: number | undefined;
}

export type Section = LineSection | PlateSection | SolidSection;
