import type { Member } from '../../design/members.js';
import type { PartScope } from '../../engine/index.js';
import type { Text } from '../../text.js';
import { membersIn, membersOf, sectionsOf, type MemberScope } from './members.js';
import { formingOf } from './sections/steel-grades.js';
import { listOf, rangeOf } from './wording.js';

// Figures that the rest of a design can bound but not confirm, each with the document that can.

type Entry = readonly [ja: string, en: string, figures: Text | string | undefined];

const namesOf = (scopes: readonly { row: { name: string } }[]): Text | undefined =>
  scopes.length > 0
    ? listOf(
        scopes.map(({ row }) => row.name),
        5,
      )
    : undefined;

const listsOnePlace = ({ kind, row: { forces = [], cantilever } }: MemberScope): boolean =>
  kind !== 'brace' &&
  kind !== 'other' &&
  !cantilever &&
  forces.length > 0 &&
  forces.every(({ at }) => at === forces[0]?.at);

function entriesOf(part: PartScope): readonly (readonly [document: Text, entries: readonly Entry[]])[] {
  const [members, sections] = [membersOf(part), sectionsOf(part)];
  const range = (figure: (row: Member) => number | undefined, unit?: string): string | undefined =>
    rangeOf(
      members.map(({ row }) => figure(row)),
      unit,
    );
  const which = (test: (member: MemberScope) => unknown): Text | undefined => namesOf(members.filter(test));
  const perStorey = part.storeys.map(
    (storey) =>
      membersIn(storey).reduce((sum, one) => sum + (one.kind === 'column' ? (one.row.count ?? 1) : 0), 0) || undefined,
  );
  const plans: Entry[] = [
    ['各階の柱の本数', 'columns in a storey', rangeOf(perStorey)],
    ['スパン', 'spans', range((row) => row.spanM, 'm')],
    ['座屈長さ', 'buckling lengths', range((row) => row.bucklingLengthM, 'm')],
    ['弱軸の座屈長さ', 'about the minor axis', range((row) => row.minorBucklingLengthM, 'm')],
    ['横補剛間隔', 'unbraced lengths', range((row) => row.unbracedLengthM, 'm')],
    ['筋かいの傾き', 'slopes of braces', range((row) => row.slopeDeg, '°')],
    ['引張専用', 'tension-only', which(({ row }) => row.tensionOnly)],
    ['屋根のはり', 'roof beams', which(({ row }) => row.roof)],
    ['開口部の高さ', 'heights of openings', range((row) => row.openingHeightM, 'm')],
    [
      '腰壁・垂れ壁なしとした柱',
      'columns with no spandrel wall',
      which(({ kind, material, row }) => kind === 'column' && material === 'rc' && row.openingHeightM === undefined),
    ],
  ];
  const details: Entry[] = [
    [
      '有効断面の比',
      'effective share of sections',
      rangeOf(sections.filter(({ givesCapacity }) => givesCapacity).map(({ row }) => row.effectiveRatio ?? 1)),
    ],
    ['溶接組立箱形断面', 'welded boxes', namesOf(sections.filter((section) => formingOf(section) === 'welded'))],
    ['内ダイアフラム', 'inner diaphragms', which(({ row }) => row.innerDiaphragm)],
    [
      '常時湿潤でないとした木材',
      'timber taken as dry',
      namesOf(sections.filter(({ row }) => row.shape === 'timber' && !row.wet)),
    ],
    [
      '階の構造と異なる材料',
      "not of their storey's material",
      which(({ material, storey }) => material !== storey.structure),
    ],
  ];
  const report: Entry[] = [
    ['C', 'C', range((row) => row.momentGradient)],
    ['たわみ', 'deflections', range((row) => row.deflectionMm, 'mm')],
    ['筋かい接合部の破断耐力', 'strengths of brace joints', range((row) => row.jointStrengthKN, 'kN')],
    ['耐力を申告した部材', 'stated capacities', which(({ section }) => !section?.givesCapacity)],
    ['応力が 1 か所だけの部材', 'forces at one place only', which(listsOnePlace)],
  ];
  return [
    [{ ja: '伏図・軸組図', en: 'the framing plans and elevations' }, plans],
    [{ ja: '部材リスト・詳細図', en: 'the member schedule and details' }, details],
    [{ ja: '構造計算書の断面算定', en: "the report's member checks" }, report],
  ];
}

/** One request for each document, with the values to look for in it. */
export const statedFigures = (part: PartScope): Text[] =>
  entriesOf(part).flatMap(([document, entries]) => {
    const given = entries.flatMap(([ja, en, figures]) => {
      const shown = typeof figures === 'string' ? { ja: figures, en: figures } : figures;
      return shown ? { ja: `${ja} ${shown.ja}`, en: `${en} ${shown.en}` } : [];
    });
    if (given.length === 0) return [];
    return {
      ja: `${document.ja}と照合してください: ${given.map(({ ja }) => ja).join('／')}。`,
      en: `Compare with ${document.en}: ${given.map(({ en }) => en).join('; ')}.`,
    };
  });
