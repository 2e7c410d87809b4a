import type { Concrete, Facts, Node, Point } from './model.js';
import type { LineSection, PlateSection, SolidSection, Structure } from './section.js';

interface MemberBase {
  /** The element's name without `Stb`: `Column`, `Girder`, `Footing` and so on. */
  readonly element: string;
  /** The element and its id in the file, as in `Column:12`. Unique: a repeated id gets `#2`. Each export draws ids anew. */
  readonly key: string;
  /** As the member itself is named. */
  readonly name: string;
  /** 符号: its section's name, or else its own. */
  readonly mark: string;
  /** Where it stands in the file. */
  readonly line: number;
  readonly structure: Structure;
  /** A line's two ends, or a plate's corners in order. */
  readonly nodes: readonly Node[];
  /** The heights of its lowest and highest node. */
  readonly bottom: number;
  readonly top: number;
  /** What applies: its own, its section's, its levels' (the weaker, where two may be meant) or the model's. Steel has none. */
  readonly concrete: Concrete | undefined;
  /** What it or its section names, before any is inherited. */
  readonly ownConcrete: Concrete | undefined;
  readonly facts: Facts;
}

export interface MemberEnd {
  readonly node: Node;
  /** From the node to the real end, in global axes. It may trim a girder to a face, so it is no rigid zone. */
  readonly offset: Point;
  /** `undefined` where the file is silent. The format then means fixed, but exporters leave it out of pinned beams too. */
  readonly condition: 'fixed' | 'pinned' | undefined;
  /** The length over which this end's profile gives way to the centre's: gradually, or in one step. */
  readonly haunch: { readonly length: number; readonly kind: 'slope' | 'drop' } | undefined;
  /** From this end to its splice. */
  readonly joint: number | undefined;
}

/** A `Girder` is 大梁, a `Beam` 小梁 and a `Post` 間柱. A column's or post's start is its foot. */
export interface LineMember extends MemberBase {
  readonly kind: 'Column' | 'Post' | 'Girder' | 'Beam' | 'Brace';
  readonly section: LineSection | undefined;
  readonly start: MemberEnd;
  readonly end: MemberEnd;
  /** The nodes between its ends that the file lists. Others may lie on it unlisted. */
  readonly via: readonly Node[];
  /** Clockwise, looking from start to end: for a column, anticlockwise in plan. */
  readonly rotateDeg: number;
  /** ふかし: concrete that adds weight and no strength, on both faces together. */
  readonly addedThickness: { readonly width: number; readonly depth: number };
  readonly isFoundation: boolean;
  readonly isCantilever: boolean;
  /** Of a brace: true if marked `TENSION`, false if marked `TENSIONANDCOMPRESSION`, and `undefined` if unmarked. */
  readonly tensionOnly: boolean | undefined;
}

/** From the plate's first corner, with its offset: `x` towards its second, and `y` square to that in its plane, to the opening's near corner. */
export interface Opening {
  readonly x: number | undefined;
  readonly y: number | undefined;
  readonly width: number | undefined;
  readonly height: number | undefined;
}

interface Plate extends MemberBase {
  readonly section: PlateSection | undefined;
  readonly openings: readonly Opening[];
  /** From each of its nodes to the real corner, in global axes. */
  readonly offsets: readonly Point[];
  /** ふかし, on both faces together. */
  readonly addedThickness: number;
}

export interface Slab extends Plate {
  readonly kind: 'Slab';
  readonly isCantilever: boolean;
  readonly isFoundation: boolean;
  /** 土間: it rests on the ground. */
  readonly isOnGround: boolean;
  readonly loadDirection: 'oneWay' | 'twoWay';
  /** The direction in which a one-way slab spans, anticlockwise from its first edge. */
  readonly loadAngleDeg: number | undefined;
}

export interface Wall extends Plate {
  readonly kind: 'Wall';
  /** Marked `WALL_SHEAR`. Some exporters mark no wall so. */
  readonly isMarkedShear: boolean;
  readonly standsOn: 'girder' | 'beam' | 'slab' | undefined;
  /** Whether a slit parts each edge. Left is the side of its first node. */
  readonly slits: Readonly<Record<'top' | 'bottom' | 'left' | 'right', boolean>>;
}

/** It stands on the line between its two nodes. */
export interface Parapet extends MemberBase {
  readonly kind: 'Parapet';
  readonly section: SolidSection | undefined;
}

/** A footing, strip footing, pile or foundation column, as `element` tells. Foundation beams are line members. */
export interface Foundation extends MemberBase {
  readonly kind: 'Foundation';
  readonly section: SolidSection | undefined;
}

/** A damper, an isolator or whatever else is not understood. Each is among the model's omissions too. */
export interface OtherMember extends MemberBase {
  readonly kind: 'Other';
  readonly section: SolidSection | undefined;
}

export type Member = LineMember | Slab | Wall | Parapet | Foundation | OtherMember;

const LINE_KINDS: ReadonlySet<string> = new Set(['Column', 'Post', 'Girder', 'Beam', 'Brace']);

export const isLine = (member: Member): member is LineMember => LINE_KINDS.has(member.kind);

/** Whether it is concrete on the outside. A CFT column is not. */
export const isConcrete = ({ structure }: Pick<Member, 'structure'>): boolean =>
  structure === 'RC' || structure === 'SRC' || structure === 'DECK';
