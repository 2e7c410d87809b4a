import { square } from '#maths';
import type { ForceRow } from '../../../design/members.js';
import { showNumber as n } from '../../../engine/display.js';
import { holds } from '../../../engine/index.js';
import { diagramOf, largest, rowsOf } from '../../allowable-stress/forces/places.js';
import { membersIn, membersOf, type MemberScope } from '../../allowable-stress/members.js';
import { allowedDeflectionMm, spans } from '../../allowable-stress/order-82.4.js';
import { STEEL_E } from '../../allowable-stress/plates.js';
import { sectionFigures } from '../../allowable-stress/sections/figures.js';
import { doubtClause, type Doubt } from './doubt-clause.js';
import { NOISE } from './equilibrium.js';

/** That of the stiffest grade, E150. */
const TIMBER_E = 15_000;

/** Deflection may be worked out with the live load for earthquakes, about a third of that for frames. */
const lasting = ({ G = 0, P = 0 }: ForceRow): number => G + P / 3;

/** In mm, from the member's own moments and section, as under an even load. Ends that are not listed count as fixed. */
function estimateOf({ row, section, material }: MemberScope): number {
  const perMoment =
    (1e12 * square(row.spanM ?? NaN)) / ((material === 'timber' ? TIMBER_E : STEEL_E) * sectionFigures(section).I);
  const { ends, inside } = diagramOf(row, 'momentKNm');
  if (row.cantilever) return (perMoment * largest(rowsOf(row, 'momentKNm'), lasting)) / 4;
  const middle = inside.length > 0 ? largest(inside, lasting) : NaN;
  const atEnds = ends.length > 0 ? largest(ends, lasting) : 2 * middle;
  return (perMoment * (10 * middle - 2 * atEnds)) / 96;
}

/** A composite slab may more than double a beam's stiffness. Where that alone decides the check, it is pointed out too. */
const againstSection: Doubt<MemberScope> = (member) => {
  if (!spans(member) || member.row.roof) return undefined;
  const [estimate, stated] = [estimateOf(member), member.row.deflectionMm];
  if (!(estimate > (stated ?? 0))) return undefined;
  const { allowed, exempt } = allowedDeflectionMm(member);
  const decides = !exempt && holds(estimate, '>', allowed);
  if (stated === undefined ? !decides : !holds(stated + 0.5, '<', (decides ? 0.8 : 0.4) * estimate)) return undefined;
  const against =
    stated === undefined
      ? { ja: `制限値 ${n(allowed)} mm を超えます`, en: `over the limit of ${n(allowed)} mm` }
      : { ja: `申告値 ${n(stated)} mm と合いません`, en: `against the ${n(stated)} mm stated` };
  return {
    ja: `断面と曲げモーメントから求めたたわみは約 ${n(estimate)} mm で、${against.ja}。`,
    en: `The section and the moments give a deflection of about ${n(estimate)} mm, ${against.en}.`,
  };
};

/** Concrete has no section here, but nothing that bends stays straight: l / 50,000 is less than any floor shows. */
const tooStiff: Doubt<MemberScope> = (member) => {
  const { deflectionMm = NaN, spanM = NaN } = member.row;
  if (!holds(deflectionMm, '<', spanM / 50) || !spans(member) || allowedDeflectionMm(member).exempt) return undefined;
  const moment = largest(rowsOf(member.row, 'momentKNm'), lasting);
  if (moment <= NOISE || !Number.isNaN(estimateOf(member))) return undefined;
  return {
    ja: `たわみ ${n(deflectionMm)} mm は、スパン ${n(spanM)} m で ${n(moment)} kN·m の曲げを受ける部材としては小さすぎます。`,
    en: `A deflection of ${n(deflectionMm)} mm is too small for a span of ${n(spanM)} m under ${n(moment)} kN·m.`,
  };
};

const deepYetSagging: Doubt<MemberScope> = (member) => {
  const stated = member.row.deflectionMm;
  if (stated === undefined) return undefined;
  const { allowed, exempt } = allowedDeflectionMm(member);
  if (!exempt || member.row.roof || !holds(stated, '>', allowed)) return undefined;
  return {
    ja: `せいとスパンの比ではたわみの計算は不要ですが、申告されたたわみ ${n(stated)} mm は制限値 ${n(allowed)} mm を超えています。`,
    en: `By its depth and span it needs no calculation, yet its stated deflection of ${n(stated)} mm is over the limit of ${n(allowed)} mm.`,
  };
};

const twoDepths: Doubt<MemberScope> = ({ row: { depthMm = NaN }, section }) => {
  const ofSection = section?.row.diameterMm ?? section?.row.depthMm ?? NaN;
  if (!holds(Math.abs(depthMm - ofSection), '>', 0.02 * ofSection)) return undefined;
  return {
    ja: `部材のせい ${n(depthMm)} mm が、断面のせい ${n(ofSection)} mm と異なります。`,
    en: `The member's depth of ${n(depthMm)} mm differs from its section's ${n(ofSection)} mm.`,
  };
};

/** `roof` takes a beam out of the check of deflection. A lower roof is real, but it carries snow and lies beside floors. */
const roofOrFloor: Doubt<MemberScope> = (member) => {
  const { row, storey, design, kind } = member;
  if (!row.roof || (kind !== 'beam' && kind !== 'joist')) return undefined;
  const [G = 0, P = 0, S = 0] = (['G', 'P', 'S'] as const).map((load) =>
    largest(rowsOf(row, 'momentKNm'), (at) => at[load]),
  );
  const snowy = (design.value?.site.snow?.depthCm ?? 0) > 0;
  const covered = storey.upper !== undefined && storey.upper.kind !== 'penthouse' && S === 0;
  const sags = holds(
    Math.max(row.deflectionMm ?? 0, estimateOf(member) || 0),
    '>',
    allowedDeflectionMm(member).allowed,
  );
  if (covered && (snowy || sags || !membersIn(storey).some((other) => spans(other) && !other.row.roof))) {
    const above = storey.upper.subject.storey ?? '';
    return {
      ja: `屋根のはり（roof）とされ、たわみを照査していませんが、上に ${above} があり、積雪荷重も受けていません。床のはりではありませんか。`,
      en: `It is marked as a roof beam, so its deflection goes unchecked, but ${above} stands above and it carries no snow. Is it a floor beam?`,
    };
  }
  if (!sags || !holds(P, '>', 0.25 * G)) return undefined;
  return {
    ja: `屋根のはり（roof）とされていますが、床のような積載荷重を受け（曲げで G = ${n(G)}, P = ${n(P)} kN·m）、床のはりならたわみの制限を超えます。`,
    en: `It is marked as a roof beam, but carries a floor's live load (moments G = ${n(G)}, P = ${n(P)} kN·m), and as a floor beam it would sag too far.`,
  };
};

export const crossDeflection = doubtClause({
  id: 'cross-deflection',
  title: { ja: 'たわみと断面の照合', en: 'Deflection against the section' },
  of: membersOf,
  doubts: [againstSection, tooStiff, deepYetSagging, twoDepths, roofOrFloor],
});
