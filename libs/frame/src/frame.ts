// What a structure is made of. Units are the caller's, and must agree (N, mm, t and s do). Z is up, and axes are
// right-handed. Nodes, elements and floors are named by their index in their list.

export type Vector = readonly [x: number, y: number, z: number];

/** Three translations and three rotations, or three forces and three moments. */
export type Six = readonly [x: number, y: number, z: number, rx: number, ry: number, rz: number];

export const FREEDOMS = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] as const;
export type Freedom = (typeof FREEDOMS)[number];

/** A length of beam with one section. */
export interface Segment {
  /** Its share of the node-to-node length, in proportion to the other segments'. By default 1. */
  readonly length?: number;
  readonly EA: number;
  /** Bending about local y, which deflects the beam along local z. With 0 the beam takes no such moment. */
  readonly EIy: number;
  /** Bending about local z, which deflects the beam along local y. */
  readonly EIz: number;
  /** G times the shear area along local z, which goes with EIy. Without it there is no shear deformation. */
  readonly GAz?: number;
  /** The same along local y, which goes with EIz. */
  readonly GAy?: number;
  /** Without it there is no torsion. */
  readonly GJ?: number;
}

/** How one end of a beam is joined, in one bending plane. By default it is fixed at the node. */
export interface BeamEnd {
  /** The length from the node that neither bends nor shears. It still stretches and twists. */
  readonly rigid?: number;
  /** A hinge where the rigid zone ends. */
  readonly pinned?: boolean;
  /** A rotational spring in the same place, as moment per radian. */
  readonly spring?: number;
}

export interface BeamEnds {
  readonly start?: BeamEnd;
  readonly end?: BeamEnd;
}

/** Local x runs from the start node to the end node, and y = z × x. */
export interface Beam {
  readonly start: number;
  readonly end: number;
  /** Local z is the part of this vector that is square to the beam. */
  readonly zAxis: Vector;
  /** From the start node to the end node, rigid zones included. A prismatic beam has one. */
  readonly segments: readonly Segment[];
  readonly aboutY?: BeamEnds;
  readonly aboutZ?: BeamEnds;
}

export interface Truss {
  readonly start: number;
  readonly end: number;
  readonly EA: number;
  /** It goes slack in compression, and has half its stiffness in the periods. */
  readonly tensionOnly?: boolean;
}

/**
 * A column between the middles of two rigid edges, which are pinned to the corners. It acts in the wall's plane only.
 * The wall need be neither a rectangle nor quite flat.
 */
export interface Wall {
  /** Around the wall: the bottom edge's start and end, then the corner above that end and the one above that start. */
  readonly nodes: readonly [number, number, number, number];
  readonly EA: number;
  readonly EI: number;
  readonly GA: number;
}

/** In global axes. A node has at most one. On a rigid floor, ux, uy and rz can have springs but cannot be fixed. */
export interface Support {
  readonly node: number;
  readonly fixed?: readonly Freedom[];
  readonly springs?: Readonly<Partial<Record<Freedom, number>>>;
}

/** Its nodes share ux, uy and rz as one body in plan, whatever their heights. A node is on at most one floor. */
export interface Floor {
  readonly nodes: readonly number[];
  /** Where its loads and its mass act, and where its displacement is given. */
  readonly centre: readonly [x: number, y: number];
  /** Along X and along Y. */
  readonly mass?: readonly [x: number, y: number];
  /** About the vertical through the centre. */
  readonly rotaryInertia?: number;
}

export interface NodalMass {
  readonly node: number;
  /** Along X, Y and Z. */
  readonly mass: Vector;
}

export interface Frame {
  readonly nodes: readonly Vector[];
  readonly beams?: readonly Beam[];
  readonly trusses?: readonly Truss[];
  readonly walls?: readonly Wall[];
  readonly supports?: readonly Support[];
  readonly floors?: readonly Floor[];
  readonly masses?: readonly NodalMass[];
}

// Loads are all in global axes, and several on one place add up.

export interface NodalLoad {
  readonly node: number;
  readonly force: Vector;
  readonly moment?: Vector;
}

export interface FloorLoad {
  readonly floor: number;
  readonly force: readonly [x: number, y: number];
  readonly torque?: number;
}

/** `at` is the distance along the beam from its start node. */
export interface PointLoad {
  readonly beam: number;
  readonly at: number;
  readonly force: Vector;
}

/** Force per length of beam, varying linearly from `start` at the distance `from` to `end` at the distance `to`. */
export interface LineLoad {
  readonly beam: number;
  /** By default the start node. */
  readonly from?: number;
  /** By default the end node. */
  readonly to?: number;
  readonly start: Vector;
  /** By default the same as `start`. */
  readonly end?: Vector;
}

export interface LoadCase {
  readonly nodal?: readonly NodalLoad[];
  readonly floors?: readonly FloorLoad[];
  readonly points?: readonly PointLoad[];
  readonly lines?: readonly LineLoad[];
  /** These do not shorten in this case: their EA is taken 10,000 times over. */
  readonly inextensible?: { readonly beams?: readonly number[]; readonly walls?: readonly number[] };
  /** These carry nothing in this case. A sway that this frees is a mechanism only if the loads drive it. */
  readonly omittedTrusses?: readonly number[];
}
