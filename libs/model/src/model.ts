import type { Text } from '#calc';
import type { Member } from './member.js';

// A building as its model states it, with every reference resolved. It is plain data, so it can pass between threads.
// Lengths are in mm and angles in degrees. What the file does not give is `undefined`, never zero.

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** Members that meet at a node hold the same object. Two nodes may still lie in one place. */
export interface Node extends Point {
  readonly id: string;
}

export interface Concrete {
  /** Such as `FC24`. */
  readonly name: string;
  /** Absent where the name holds no strength. */
  readonly fcNPerMm2: number | undefined;
  readonly isLightweight: boolean;
}

/** A `dependent` level is a step in another level's floor. */
export type LevelKind = 'general' | 'basement' | 'roof' | 'penthouse' | 'isolation' | 'dependent';

/** A floor level. A storey lies between two. */
export interface Level {
  readonly name: string;
  readonly z: number;
  readonly kind: LevelKind;
  readonly concrete: Concrete | undefined;
  /** The nodes that the file lists for it, which on a sloped or split floor lie at other heights. May be empty. */
  readonly nodes: readonly Node[];
}

interface GridLineBase {
  readonly name: string;
  /** Lines of one group do not cross each other. */
  readonly group: string;
  /** A point on a straight line, or the centre of an arc or a radial line. */
  readonly x: number;
  readonly y: number;
}

/** 通り芯. A straight one runs both ways at `angleDeg`, anticlockwise from X, and a radial one that way only. */
export type GridLine =
  | (GridLineBase & { readonly kind: 'straight' | 'radial'; readonly angleDeg: number })
  | (GridLineBase & { readonly kind: 'arc'; readonly radius: number });

/** Something in the file that the model does not hold, or holds only in part. */
export interface Omission {
  /** The member's `key`, or the name of another element. */
  readonly key: string;
  /** Its mark. May be empty. */
  readonly name: string;
  readonly line: number;
  /** Whether it may add load or stiffness above the foundations, so that an analysis without it is in doubt. */
  readonly bearsLoad: boolean;
  readonly reason: Text;
}

/** All that the file states of a member or section but its ids, as text by field. Only a comparison reads it. */
export type Facts = ReadonlyMap<string, string>;

export interface Model {
  /** Of ST-Bridge. */
  readonly version: string;
  readonly name: string;
  readonly concrete: Concrete | undefined;
  readonly nodes: readonly Node[];
  /** From the bottom up. */
  readonly levels: readonly Level[];
  readonly gridLines: readonly GridLine[];
  /** In the order of the file. */
  readonly members: readonly Member[];
  readonly omissions: readonly Omission[];
}
