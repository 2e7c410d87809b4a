import type { Field } from '../../../design/field.js';
import type { Joint } from '../../../design/members.js';
import { showNumber as n } from '../../../engine/display.js';
import {
  DIRECTIONS,
  holds,
  storeyIn,
  type Direction,
  type PartScope,
  type StoreyScope,
} from '../../../engine/index.js';
import { largest, rowsOf } from '../../allowable-stress/forces/places.js';
import { isFrameBeam, isTopStorey, membersIn, type MemberScope } from '../../allowable-stress/members.js';
import { sectionFigures } from '../../allowable-stress/sections/figures.js';
import { plasticMomentOf } from './capacities.js';
import { doubtClause, type Doubt, type Subject } from './doubt-clause.js';
import { jointMomentsOf } from './frames.js';

/** What the listed members allow for the joints at the head of one storey, in one direction. NaN where they do not tell. */
interface Bounds {
  readonly columns: number;
  readonly weakestBeam: number;
  /** The strongest beam, or two of the weakest where the seismic moments show that two meet. */
  readonly greatestJoint: number;
}

interface JointSubject extends Subject {
  readonly field: Field<Joint>;
  readonly bounds: Bounds;
  /** It has the greatest ΣMpb of its storey and direction, so the strongest beam should meet it. */
  readonly greatest: boolean;
}

const extreme = (pick: (a: number, b: number) => number, values: readonly number[]): number =>
  values.length > 0 ? values.reduce((a, b) => pick(a, b)) : NaN;

const strongestColumn = (storey: StoreyScope | undefined): number =>
  storey
    ? extreme(
        Math.max,
        membersIn(storey)
          .filter(({ kind }) => kind === 'column')
          .map(plasticMomentOf),
      )
    : 0;

/** A beam that is rigidly joined in this direction, as its seismic moment shows. */
export const swaysWith = (member: MemberScope, direction: Direction): boolean => {
  const moments = rowsOf(member.row, 'momentKNm');
  const [along, across] = direction === 'x' ? (['Kx', 'Ky'] as const) : (['Ky', 'Kx'] as const);
  return largest(moments, (row) => row[along]) > largest(moments, (row) => row[across]) && isFrameBeam(member);
};

function boundsOf(storey: StoreyScope, direction: Direction): Bounds {
  const beams = membersIn(storey)
    .filter((member) => swaysWith(member, direction))
    .map(({ section }) => (sectionFigures(section).Z * sectionFigures(section).F) / 1e6);
  const [{ columns, beam }, weakestBeam] = [jointMomentsOf(storeyIn(storey, direction)), extreme(Math.min, beams)];
  return {
    columns: 1.1 * (strongestColumn(storey) + strongestColumn(storey.upper)),
    weakestBeam,
    greatestJoint: Math.max(extreme(Math.max, beams), columns > 1.6 * beam ? 2 * weakestBeam : 0),
  };
}

function jointsOf(part: PartScope): JointSubject[] {
  const groups = new Map<string, Field<Joint>[]>();
  for (const field of part.field.at('joints').items()) {
    const key = `${field.value?.direction ?? ''}${field.value?.storey ?? ''}`;
    const group = groups.get(key) ?? [];
    group.push(field);
    groups.set(key, group);
  }
  return part.storeys
    .filter((storey) => !isTopStorey(storey))
    .flatMap((storey) =>
      DIRECTIONS.flatMap((direction) => {
        const fields = groups.get(`${direction}${storey.subject.storey ?? ''}`);
        if (!fields) return [];
        const bounds = boundsOf(storey, direction);
        const top = fields.reduce((a, b) => ((b.value?.beamMomentsKNm ?? 0) > (a.value?.beamMomentsKNm ?? 0) ? b : a));
        return fields.map((field) => {
          const subject = { ...part.subject, item: field.value?.name ?? '' };
          return { subject, design: part.design, routes: part.routes, field, bounds, greatest: field === top };
        });
      }),
    );
}

const columnsTooStrong: Doubt<JointSubject> = ({ field, bounds: { columns } }) => {
  const stated = field.value?.columnMomentsKNm ?? NaN;
  if (!holds(stated, '>', columns)) return undefined;
  return {
    ja: `ΣMpc = ${n(stated)} kN·m が、上下の階で最も強い柱の全塑性モーメントの和の 1.1 倍 ${n(columns)} kN·m を超えています。`,
    en: `ΣMpc = ${n(stated)} kN·m exceeds ${n(columns)} kN·m, 1.1 times the plastic moments of the strongest columns listed above and below.`,
  };
};

const beamsTooWeak: Doubt<JointSubject> = ({ field, bounds, greatest }) => {
  const [stated, least] = [field.value?.beamMomentsKNm ?? NaN, greatest ? bounds.greatestJoint : bounds.weakestBeam];
  if (!holds(stated, '<', least)) return undefined;
  return {
    ja: `ΣMpb = ${n(stated)} kN·m が、この階・方向で接合部に取り付くはりの降伏モーメントの和の下限 ${n(least)} kN·m を下回ります。`,
    en: `ΣMpb = ${n(stated)} kN·m is below the ${n(least)} kN·m at which the listed beams that meet at a joint of this storey and direction yield.`,
  };
};

export const crossJoint = doubtClause({
  id: 'cross-joint',
  title: { ja: '接合部の耐力の和と部材の照合', en: 'Moment sums of joints against the members' },
  of: jointsOf,
  doubts: [columnsTooStrong, beamsTooWeak],
});
