import type { AnalysedMember, EndForces, MemberForces } from '#calc';
import type { Six, Solution } from '#frame';
import type { Member } from '#model';
import { groupBy, item } from '../lists.js';
import type { Piece } from '../structure/pieces.js';
import type { Structure } from '../structure/structure.js';

// To a millionth, which drops the noise of rounding. Adding 0 turns -0 into 0.
const kN = (newtons: number): number => Math.round(newtons * 1000) / 1e6 + 0;
const kNm = (newtonMillimetres: number): number => kN(newtonMillimetres / 1000);

const endForces = (forces: Six): EndForces => ({
  shearKN: [kN(forces[1]), kN(forces[2])],
  momentKNm: [kNm(forces[4]), kNm(forces[5])],
});

const NONE: Six = [0, 0, 0, 0, 0, 0];

const forcesOf = (tension: number, start: Six, end: Six): MemberForces => ({
  axialKN: kN(-tension),
  start: endForces(start),
  end: endForces(end),
});

/** A divided member has the forces at its own two ends, and the axial force of the end where that is greater. */
function ofPieces(pieces: readonly Piece[], solution: Solution): MemberForces {
  const first = solution.beamEndForces(item(pieces, 0).index);
  const { end } = pieces.length === 1 ? first : solution.beamEndForces(item(pieces, -1).index);
  return forcesOf(Math.abs(first.start[0]) >= Math.abs(end[0]) ? first.start[0] : end[0], first.start, end);
}

/** As a column whose local y lies along its bottom edge, so that the shear is Vy and the moment Mz. */
function ofWall(index: number, solution: Solution): MemberForces {
  const { axial, shear, bottomMoment, topMoment } = solution.wallForces(index);
  return forcesOf(axial, [0, shear, 0, 0, 0, bottomMoment], [0, shear, 0, 0, 0, -topMoment]);
}

/** The members of the frame, in the order of the file. */
export function memberFigures(
  structure: Structure,
  cases: readonly { name: string; solution: Solution }[],
): AnalysedMember[] {
  const readers = new Map<Member, (solution: Solution) => MemberForces>();
  for (const [member, pieces] of groupBy(structure.pieces.all, ({ run }) => run.member)) {
    readers.set(member, (solution) => ofPieces(pieces, solution));
  }
  for (const [index, { runs }] of structure.diagonals.entries()) {
    for (const { member } of runs) readers.set(member, (solution) => forcesOf(solution.trussForce(index), NONE, NONE));
  }
  for (const [index, { member }] of structure.walls.entries())
    readers.set(member, (solution) => ofWall(index, solution));
  const members: AnalysedMember[] = [];
  for (const member of structure.model.members) {
    const read = readers.get(member);
    if (!read) continue;
    const forces: Record<string, MemberForces> = {};
    for (const { name, solution } of cases) forces[name] = read(solution);
    members.push({ id: member.key, cases: forces });
  }
  return members;
}
