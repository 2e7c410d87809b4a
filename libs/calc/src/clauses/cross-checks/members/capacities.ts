import { pow, square } from '#maths';
import type { Force, ForceRow } from '../../../design/members.js';
import { showNumber as n } from '../../../engine/display.js';
import { holds } from '../../../engine/index.js';
import type { Text } from '../../../text.js';
import { largest, quakeOf, rowsOf } from '../../allowable-stress/forces/places.js';
import { isOfConcrete, membersOf, type MemberScope } from '../../allowable-stress/members.js';
import { sectionFigures } from '../../allowable-stress/sections/figures.js';
import { doubtClause, type Doubt } from './doubt-clause.js';
import { overstressedUncalculated } from './uncalculated.js';

/** A steel section's full plastic moment about its major axis, in kN·m, with square corners. */
export function plasticMomentOf({ section }: MemberScope): number {
  const { B, D, d, t, tw, F } = sectionFigures(section);
  const webs = section?.row.shape === 'box' ? 2 * tw : tw;
  const modulus =
    section?.row.shape === 'pipe' ? (pow(D, 3) - pow(D - 2 * t, 3)) / 6 : (B * square(D) - (B - webs) * square(d)) / 4;
  return (modulus * F) / 1e6;
}

/** With no buckling. Steel may take 1.1 F, and about the minor axis a plastic modulus is at most 1.6 Zw. */
function mostOf(member: MemberScope, force: Force): number {
  const { Ag, Aq, Aqw, Z, Zw, F, Fb, Fc, Fs } = sectionFigures(member.section);
  if (member.material === 'timber') {
    const ofTimber = {
      axialKN: Ag * Fc,
      momentKNm: (Z * Fb) / 1e3,
      minorMomentKNm: (Zw * Fb) / 1e3,
      shearKN: Aq * Fs,
      minorShearKN: Aqw * Fs,
    };
    return (1.05 * ofTimber[force]) / 1e3;
  }
  if (force === 'momentKNm') return 1.15 * plasticMomentOf(member);
  const areas = { axialKN: Ag, minorMomentKNm: (1.6 * Zw) / 1e3, shearKN: 0.75 * Aq, minorShearKN: 0.9 * Aqw };
  return (1.15 * areas[force] * F) / 1e3;
}

const inRow = ({ at, force }: ForceRow, finding: Text): Text => ({
  ja: `位置「${at}」の ${force} で、${finding.ja}`,
  en: `In ${force} at "${at}", ${finding.en}`,
});

const strengthAgainstSection: Doubt<MemberScope> = (member) => {
  for (const row of member.row.forces ?? []) {
    const stated = Math.max(row.strength ?? 0, row.strengthNeg ?? 0);
    const most = stated > 0 ? mostOf(member, row.force) : NaN;
    if (!holds(stated, '>', most)) continue;
    return inRow(row, {
      ja: `申告された耐力 ${n(stated)} が、断面から見込める上限 ${n(most)} を超えています。`,
      en: `the stated strength of ${n(stated)} exceeds the ${n(most)} that the section can give at most.`,
    });
  }
  return undefined;
};

/** Each capacity with the next: the second is no less than the first, and at most so many times it. */
const LADDER = [
  ['allowLong', 'allowShort', 4],
  ['allowLongNeg', 'allowShortNeg', 4],
  ['allowShort', 'strength', 3],
  ['allowShortNeg', 'strengthNeg', 3],
] as const;

/** A concrete column's moment capacity moves with its axial force, and a shear wall may have none in the long term. */
const termsAgree: Doubt<MemberScope> = (member) => {
  const { kind } = member;
  for (const row of member.row.forces ?? []) {
    if ((row.allowShort ?? row.allowShortNeg) === undefined) continue;
    if ((kind === 'column' || kind === 'wall') && isOfConcrete(member) && row.force.endsWith('KNm')) continue;
    for (const [lower, upper, times] of LADDER) {
      const [one = NaN, next = NaN] = [row[lower], row[upper]];
      const falls = upper.startsWith('allow') && holds(next, '<', one);
      if (!falls && !(one > 0 && (kind !== 'wall' || isOfConcrete(member)) && holds(next, '>', times * one))) continue;
      return inRow(row, {
        ja: `${lower} = ${n(one)} と ${upper} = ${n(next)} が釣り合いません（目安は 1〜${times} 倍）。`,
        en: `${lower} = ${n(one)} and ${upper} = ${n(next)} do not agree; we expect the second to be 1 to ${times} times the first.`,
      });
    }
  }
  return undefined;
};

/** A beam's Qy is its two yield moments over its length, and neither is below the allowable moment. */
const yieldShearAgainstMoments: Doubt<MemberScope> = ({ kind, row }) => {
  const stated = row.forces?.find(({ force, mechanism }) => force === 'shearKN' && mechanism !== undefined);
  if (kind !== 'beam' || row.cantilever || !stated) return undefined;
  const allowed = rowsOf(row, 'momentKNm').flatMap(({ allowShort, allowShortNeg }) =>
    [allowShort ?? [], allowShortNeg ?? []].flat(),
  );
  const least = (2 * Math.min(...allowed)) / (row.spanM ?? NaN);
  if (!holds(stated.mechanism ?? NaN, '<', 0.9 * least)) return undefined;
  return inRow(stated, {
    ja: `Qy = ${n(stated.mechanism ?? NaN)} kN が、短期許容曲げモーメントとスパンから求めた ${n(least)} kN を下回ります。`,
    en: `Qy = ${n(stated.mechanism ?? NaN)} kN is below the ${n(least)} kN that the allowable moments give over the span.`,
  });
};

/** A low yield force makes a weak joint look strong enough. */
const yieldAgainstForces: Doubt<MemberScope> = ({ row, section }) => {
  if (row.yieldKN === undefined) return undefined;
  const { Ag, F } = sectionFigures(section);
  const axial = rowsOf(row, 'axialKN');
  const allowed = largest(axial, ({ allowShort = 0, allowShortNeg = 0 }) => Math.max(allowShort, allowShortNeg));
  const least = Math.max((Ag * F) / 1000 || 0, allowed, largest(axial, quakeOf));
  if (!holds(row.yieldKN, '<', 0.95 * least)) return undefined;
  return {
    ja: `降伏耐力 yieldKN = ${n(row.yieldKN)} kN が、断面・短期許容耐力・地震時応力から求めた下限 ${n(least)} kN を下回ります。`,
    en: `yieldKN = ${n(row.yieldKN)} is below the ${n(least)} kN that its section, its allowable force or its seismic force implies.`,
  };
};

const jointAgainstBrace: Doubt<MemberScope> = ({ row, section, material }) => {
  if (row.jointStrengthKN === undefined || material !== 'steel') return undefined;
  const { Ag, F } = sectionFigures(section);
  const yielding = (Ag * F) / 1000 || (row.yieldKN ?? NaN);
  if (!holds(row.jointStrengthKN, '>', 4 * yielding)) return undefined;
  return {
    ja: `接合部の破断耐力 ${n(row.jointStrengthKN)} kN は、軸部の降伏耐力 ${n(yielding)} kN の 4 倍を超え、大きすぎます。`,
    en: `The joint's strength of ${n(row.jointStrengthKN)} kN is over four times the brace's yield force of ${n(yielding)} kN.`,
  };
};

export const crossCapacity = doubtClause({
  id: 'cross-capacity',
  title: { ja: '申告された部材耐力の照合', en: 'Stated capacities of members' },
  of: membersOf,
  doubts: [
    strengthAgainstSection,
    termsAgree,
    yieldShearAgainstMoments,
    yieldAgainstForces,
    jointAgainstBrace,
    overstressedUncalculated,
  ],
});
