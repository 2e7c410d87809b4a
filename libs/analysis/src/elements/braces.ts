import { listedF } from '#calc';
import type { Truss } from '#frame';
import { lengthOf, steelProperties, type LineMember } from '#model';
import { distance } from '../geometry/vector.js';
import { item, sumBy } from '../lists.js';
import type { Notes } from '../notes.js';
import type { Structure } from '../structure/structure.js';

const USUAL_F = 235;

/** As marked, or else where λ > 1980/√F, about the weakest axis and over the whole length. */
function isTensionOnly({ sections }: Structure, member: LineMember, length: number, notes: Notes): boolean {
  if (member.tensionOnly !== undefined) return member.tensionOnly;
  const { steels } = sections.at(member, 0.5).profile;
  const steel = member.structure === 'S' ? steelProperties(steels) : undefined;
  if (!steel) return false;
  const F = listedF(steels[0]?.grade ?? '');
  if (F === undefined) notes.add('assumedGrade', member);
  const isSlender = length / Math.sqrt(steel.leastInertiaMm4 / steel.areaMm2) > 1980 / Math.sqrt(F ?? USUAL_F);
  if (isSlender) notes.add('slenderBrace', member);
  return isSlender;
}

export function trussesOf(structure: Structure, notes: Notes): Truss[] {
  const { diagonals, sections, nodeOf, placeOf } = structure;
  return diagonals.map(({ runs, start, end }) => {
    const members = runs.map(({ member }) => member);
    const flexibility = sumBy(members, (member) =>
      sumBy(sections.of(member), ({ from, to, rigidity }) => (lengthOf(member) * (to - from)) / rigidity.axialN),
    );
    return {
      start: nodeOf(start),
      end: nodeOf(end),
      EA: sumBy(members, lengthOf) / flexibility,
      tensionOnly: isTensionOnly(structure, item(members, 0), distance(placeOf(start), placeOf(end)), notes),
    };
  });
}
