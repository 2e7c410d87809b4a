import type { AnalysisRequest } from '#calc';
import { isConcrete, type Model, type Point, type Wall } from '#model';
import { gather, groupBy, item } from '../lists.js';
import { secondarySpans, type Span } from '../loads/secondary-beams.js';
import type { Notes } from '../notes.js';
import { Refusal } from '../refusal.js';
import { finsOf, type Fin } from './fins.js';
import { floorsOf, type SlabFloor } from './floors.js';
import { frameRunsOf, type Diagonal } from './frame-runs.js';
import { lowering } from './heights.js';
import { levelAt, levelsOf, type Levels } from './levels.js';
import { noteOddities } from './oddities.js';
import { panelOf, type Panel } from './panels.js';
import { Pieces, slabSidesOf, type Piece } from './pieces.js';
import { Sections, sizeOf } from './sections.js';
import { isMeasured, shearWallOf, type ShearWall } from './shear-walls.js';
import { endsOf, isUpright, NEAR, skeletonOf, type Joint, type Run, type Skeleton } from './skeleton.js';
import { supportsOf, type Supports } from './supports.js';

/** What the model is as a structure, before any assumption about its stiffness. */
export interface Structure extends Levels {
  readonly model: Model;
  readonly skeleton: Skeleton;
  readonly sections: Sections;
  /** The joints that are nodes of the frame, with their numbers in rising order. */
  readonly nodes: ReadonlyMap<Joint, number>;
  readonly pieces: Pieces;
  /** For each piece. */
  readonly slabSides: readonly number[];
  readonly diagonals: readonly Diagonal[];
  readonly panels: ReadonlyMap<Wall, Panel | undefined>;
  readonly walls: readonly ShearWall[];
  readonly fins: ReadonlyMap<Piece, readonly Fin[]>;
  readonly spans: readonly Span[];
  readonly supports: Supports;
  readonly floors: readonly SlabFloor[];
  readonly nodeOf: (joint: Joint) => number;
  readonly placeOf: (joint: Joint) => Point;
}

/** Members are divided where another member of the frame meets them, and columns also where a floor does. */
function nodeJoints(skeleton: Skeleton, bending: ReadonlySet<Run>, others: readonly Joint[]): Set<Joint> {
  const nodes = new Set([...gather(bending, endsOf), ...others]);
  const slabCorners = new Set(gather(skeleton.slabs, ({ corners }) => corners));
  for (const joint of skeleton.joints) {
    const runs = joint.runs.filter((run) => bending.has(run));
    if (runs.length > 1 || (runs.some(isUpright) && (joint.runs.length > 1 || slabCorners.has(joint))))
      nodes.add(joint);
  }
  return nodes;
}

function noteWall(wall: Wall, element: ShearWall | undefined, fins: readonly Fin[], notes: Notes): void {
  const hasSlit = Object.values(wall.slits).some(Boolean);
  if (element) {
    const levels = element.corners.map(({ level }) => level);
    if (Math.max(...levels) - Math.min(...levels) > 1) notes.add('tallWall', wall);
    if (!wall.isMarkedShear) notes.add('unmarkedShearWall', wall);
  } else if (isConcrete(wall) && !isMeasured(wall)) notes.add('unsizedWall', wall);
  else if (wall.isMarkedShear && !hasSlit && fins.length === 0) notes.add('lostShearWall', wall);
  else {
    if (wall.isMarkedShear) notes.add('demotedShearWall', wall);
    notes.add(fins.length > 0 ? 'joinedWall' : 'weightOnlyWall', wall);
  }
}

function requireFrameAtEachLevel({ storeys }: Levels, nodes: Iterable<Joint>): void {
  const framed = new Set([...nodes].map(({ level }) => level));
  const bare = storeys.find((_, index) => !framed.has(index + 1));
  if (!bare) return;
  throw new Refusal({
    ja: `${bare.name} の上の床レベルに、解析できる柱・大梁・ブレースがありません。壁式構造は解析できません。`,
    en: `No column, girder or brace that can be analysed reaches the level above ${bare.name}. A building of walls alone cannot be analysed.`,
  });
}

export function structureOf(model: Model, request: AnalysisRequest, notes: Notes): Structure {
  const levels = levelsOf(model.levels, request.storeys, notes);
  const groundZ = item(levels.heights, 0);
  const skeleton = skeletonOf(model.members, levelAt(levels), notes);
  noteOddities(skeleton, levels, notes);
  const sections = new Sections(notes);
  const { bending, diagonals } = frameRunsOf(skeleton, ({ member }) => sections.of(member).length > 0, notes);
  const placeOf = lowering(
    levels.heights,
    bending,
    ({ member }) => sizeOf(sections.at(member, 0.5).profile).depth,
    notes,
  );

  const panels = new Map(skeleton.walls.map((plate) => [plate.member, panelOf(plate, notes)]));
  const solid = [...panels.values()].flatMap((panel) =>
    panel && isConcrete(panel.member) && isMeasured(panel.member) ? [panel] : [],
  );
  const isOnGround = ({ z }: Joint): boolean => z <= groundZ + NEAR;
  const walls = solid.flatMap((panel) => shearWallOf(panel, { bending, placeOf, isOnGround }) ?? []);

  const foundations = model.members.filter(({ kind }) => kind === 'Foundation');
  const wallFeet = new Set(walls.flatMap(({ corners }) => corners.slice(0, 2)));
  const supports = supportsOf(skeleton, bending, { z: groundZ, foundations, wallFeet }, notes);
  const isSupported = (joint: Joint): boolean => supports.get(joint)?.includes('uz') ?? false;
  const joints = nodeJoints(skeleton, bending, [
    ...diagonals.flatMap(({ start, end }) => [start, end]),
    ...walls.flatMap(({ corners }) => corners),
    ...[...supports.keys()].filter((joint) => isSupported(joint) && joint.runs.some((run) => bending.has(run))),
  ]);
  requireFrameAtEachLevel(levels, joints);
  const nodes = new Map([...joints].map((joint, index) => [joint, index]));
  const pieces = new Pieces(bending, (joint) => joints.has(joint), placeOf);

  const elementOf = new Map(walls.map((wall) => [wall.member, wall]));
  const fins = solid.filter(({ member }) => !elementOf.has(member)).flatMap((panel) => finsOf(panel, pieces));
  const finsByWall = groupBy(fins, ({ wall }) => wall);
  for (const wall of panels.keys()) noteWall(wall, elementOf.get(wall), finsByWall.get(wall) ?? [], notes);
  const secondary = skeleton.runs.filter((run) => run.member.kind === 'Beam' && !bending.has(run));
  return {
    ...levels,
    ...{ model, skeleton, sections, nodes, pieces, diagonals, panels, walls, supports, placeOf },
    slabSides: slabSidesOf(pieces, skeleton.slabs, notes),
    fins: groupBy(fins, ({ piece }) => piece),
    spans: secondarySpans(secondary, pieces, (joint) => joints.has(joint)),
    floors: floorsOf(skeleton, supports),
    nodeOf: (joint) => nodes.get(joint) ?? NaN,
  };
}
