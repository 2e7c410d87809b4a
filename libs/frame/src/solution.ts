import type { Freedom, LoadCase, Six, Vector } from './frame.js';

/** The forces in a wall's column. Its shear and moments are about the normal `bottom edge × upward axis`. */
export interface WallForces {
  /** Tension is positive. */
  readonly axial: number;
  /** Positive where the top is pushed along the bottom edge, from its start to its end. */
  readonly shear: number;
  /** What the frame applies to the column's two ends. They add up to the shear times the height. */
  readonly bottomMoment: number;
  readonly topMoment: number;
  /** What each corner node applies to the wall, in global axes and in the order of `nodes`. */
  readonly corners: readonly Vector[];
}

/** One load case in equilibrium. */
export interface Solution {
  readonly status: 'solved';
  /** The greatest force left unbalanced at a node or a floor, over the greatest load. It is found from the elements' forces. */
  readonly residual: number;
  /** In global axes. */
  displacement(node: number): Six;
  /** At the floor's centre. */
  floorDisplacement(floor: number): readonly [ux: number, uy: number, rz: number];
  /** What the support and its springs apply to the node, in global axes. */
  reaction(node: number): Six;
  /**
   * N, Vy, Vz, T, My and Mz in local axes, at a distance from the start node: what the part beyond the cut applies to
   * the part before it. So tension is positive, and with z upward a sagging My is negative. A point load at the cut
   * counts as before it.
   */
  beamForces(beam: number, at: number): Six;
  /** The same at the two nodes, with every span load between them. */
  beamEndForces(beam: number): { readonly start: Six; readonly end: Six };
  /** What the two nodes apply to the beam, in global axes. */
  beamNodeForces(beam: number): { readonly start: Six; readonly end: Six };
  /** Tension is positive. A slack or omitted truss has 0. */
  trussForce(truss: number): number;
  wallForces(wall: number): WallForces;
}

export interface Mode {
  readonly period: number;
  /** The effective mass over the whole, along X, Y and Z. */
  readonly massShare: Vector;
}

export interface Modes {
  readonly status: 'solved';
  /** Longest first. There are fewer than were asked for if fewer masses can move. */
  readonly modes: readonly Mode[];
}

/** A motion that nothing resists, named by the node that moves furthest in it. */
export interface Mechanism {
  readonly status: 'mechanism';
  readonly node: number;
  /** That node's motion in global axes, as a unit translation, or as a unit rotation if no node translates. */
  readonly direction: Six;
  /** The greatest component of `direction`. */
  readonly freedom: Freedom;
}

/** The iteration did not reach equilibrium, so there is no answer. */
export interface Unsettled {
  readonly status: 'unsettled';
}

/** A frame beyond one of the `LIMITS`. */
export interface TooLarge {
  readonly status: 'too-large';
  readonly what: 'nodes' | 'elements' | 'entries' | 'operations';
  /** The count of entries stops once it passes the limit. */
  readonly size: number;
  readonly limit: number;
}

/** A frame that is factorised and stands with all its elements in place. */
export interface Solver {
  readonly status: 'ready';
  readonly unknowns: number;
  solve(loads: LoadCase): Solution | Mechanism | Unsettled;
  modes(count: number): Modes | Mechanism | Unsettled;
}
