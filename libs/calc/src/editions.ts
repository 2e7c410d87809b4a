import { CLAUSES } from './clauses/index.js';
import { EARLIEST_CODE_DATE } from './design/relations.js';
import type { Text } from './text.js';

/** What changed on a day. A change that a clause makes within itself, without a text for each side, must be here. */
const AMENDMENTS: Readonly<Record<string, Text>> = {
  '2008-10-01': {
    ja: '福岡市のみ: 警固断層に着目した地震力の割増し（努力義務）の追加',
    en: 'Fukuoka City alone: a higher Z near the Kego fault was recommended',
  },
  '2014-04-01': {
    ja: '特定天井の規定（令第39条第3項）の追加',
    en: 'Rules for specified ceilings (令39条3項) were added',
  },
  '2015-06-01': {
    ja: 'ルート 2-3 の廃止、ルート 2 の適合性判定の特例（法第6条の3）',
    en: 'Route 2-3 was closed, and 適判 of route 2 may be waived (法6条の3)',
  },
  '2017-10-01': {
    ja: '静岡県のみ: 地震地域係数 Zs = 1.2 の義務化',
    en: 'Shizuoka alone: a zone factor of 1.2 became binding',
  },
  '2019-01-15': {
    ja: '積雪後の降雨による割増し（平19国交告第594号）の追加',
    en: 'The increase for rain on snow (告示594) was added',
  },
  '2025-04-01': {
    ja: '法第20条の規模区分の改正（構造計算が必要な木造は 500 m² 超から 300 m² 超に、高さ 13 m・軒高 9 m は高さ 16 m に）、ルート 1-3 と上下層別の剛性率（告示第1274号第7号）の追加、告示第593号の号番号の変更',
    en:
      'The classes of 法20条 changed (timber needs a calculation above 300 m², not 500; 16 m replaces 13 m and eaves of 9 m), ' +
      'route 1-3 and Rs above and below a podium (告示1274) were added, and 告示593 was renumbered',
  },
  '2025-10-28': {
    ja: '令7国交告第976号による改正（ルート 1 の木造と RC 造の併用は高さ 16 m まで、上下層別の剛性率の対象の拡大）',
    en: '告示976 opened route 1 to timber over RC up to 16 m, and Rs above and below a podium to lower buildings',
  },
};

/** Each day on which the rules changed, oldest first. */
export const EDITIONS: readonly string[] = [
  ...new Set([
    EARLIEST_CODE_DATE,
    ...Object.keys(AMENDMENTS),
    ...CLAUSES.flatMap(({ inForce }) => [inForce?.from ?? [], inForce?.before ?? []].flat()),
  ]),
].sort();

/** The day since which the rules of `day` have stood. Two days have the same law when this is the same. */
export const editionOn = (day: string): string => EDITIONS.findLast((edition) => edition <= day) ?? EARLIEST_CODE_DATE;

export interface LawChange {
  readonly day: string;
  readonly what: Text;
}

function clausesChangedOn(day: string): Text {
  const changed = CLAUSES.filter(({ inForce }) => inForce?.from === day || inForce?.before === day);
  const cites = [...new Set(changed.map(({ cite }) => cite))];
  return { ja: `${cites.join('、')}の改正`, en: `${cites.join(', ')} changed` };
}

/** The changes that came into force after one day and no later than another, oldest first. */
export const lawChangesBetween = (after: string, until: string): LawChange[] =>
  EDITIONS.filter((day) => day > after && day <= until).map((day) => ({
    day,
    what: AMENDMENTS[day] ?? clausesChangedOn(day),
  }));
