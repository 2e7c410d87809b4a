import {
  clause,
  holds,
  NEW_BUILDING_ROUTES,
  onRoutes,
  parts,
  THE_ORDER,
  type PartScope,
  type Sheet,
} from '../../engine/index.js';
import { claimed } from '../loads/claims.js';
import { allowableOf, isOnPiles, tabledAllowable } from './ground.js';
import { keeps, standsOnGround } from './regime.js';
import { askRules, isBuiltOf, type Rule } from './topic.js';

/** 平12建告第1347号第1第1項: the least long-term allowable stress for each type, in kN/m². Under 30 it allows only a raft or piles. */
const LEAST_ALLOWABLE = { raft: 20, strip: 30, pad: 30 };

const typeOf = ({ field }: PartScope): string | undefined => field.value?.foundation?.type;

const mayBe = (part: PartScope, type: string): boolean => (typeOf(part) ?? type) === type;

/** 第4項: a calculation sets aside 第2項 and 第3項. */
const isPrescribed = (part: PartScope): boolean => part.field.value?.provisos?.foundationCalculation === undefined;

const followsNotice = (part: PartScope): boolean => isPrescribed(part) && standsOnGround(part);

function mayBeLarge({ field }: PartScope): boolean {
  const { heightM = NaN, floorAreaM2 = NaN } = field.value ?? {};
  return holds(heightM, '>', 13) || !holds(floorAreaM2, '<=', 3000);
}

const RULES: readonly Rule[] = [
  {
    keptIn: 'durability',
    text: {
      ja: '基礎伏図、構造詳細図と基礎・地盤説明書で確認してください。第38条: 基礎が荷重を地盤に安全に伝え、沈下や変形に対して安全である。',
      en: 'Confirm in the foundation plan, details and report. Art. 38: the foundation passes its loads safely to the ground, and withstands settlement.',
    },
  },
  {
    keptIn: 'durability',
    only: (part) => mayBe(part, 'piles'),
    text: {
      ja: '打込みぐいは施工時の力に耐え、木ぐいは常水面下にある。',
      en: 'Driven piles withstand their driving, and timber piles stay under water.',
    },
  },
  {
    keptIn: 'durability',
    only: (part) => !isBuiltOf(part, 'rc', 'src'),
    text: {
      ja: '鉄筋のかぶり厚さは基礎 6 cm、立上り 4 cm 以上（第79条）。',
      en: 'Cover is at least 6 cm in footings and 4 cm in upstands (art. 79).',
    },
  },
  {
    keptIn: 'ultimate',
    only: isPrescribed,
    text: {
      ja: '告示第1347号第2の構造計算がない場合: 異なる構造方法の基礎を併用しない。',
      en: 'Unless it is calculated under notice 1347, part 2: types of foundation are not mixed.',
    },
  },
  {
    keptIn: 'ultimate',
    only: (part) => followsNotice(part) && !isOnPiles(part),
    text: {
      ja: '基礎はくい、べた基礎（地盤の長期許容応力度 20 kN/m² 以上、底盤 12 cm、根入れ 12 cm 以上）または布基礎（同 30 kN/m²、15 cm、24 cm 以上）とし、立上りは高さ 30 cm、厚さ 12 cm 以上。根入れは凍結深度より深く、配筋と布基礎の底盤の幅は告示による。',
      en:
        'It is piles, a raft (ground of 20 kN/m², 12 cm thick, 12 cm deep) or a strip (30 kN/m², 15 cm, 24 cm), ' +
        "with upstands 30 cm high and 12 cm thick. It lies below the frost, and has the notice's bars and width of strip.",
    },
  },
  {
    keptIn: 'ultimate',
    only: (part) => followsNotice(part) && isOnPiles(part),
    text: {
      ja: '場所打ちぐいの主筋は 6 本以上かつ 0.4 % 以上、鋼管ぐいの肉厚は 6 mm 以上かつ径の 1/100 以上。',
      en: 'Cast piles have six bars and 0.4 % or more, and steel piles a wall of 6 mm and 1/100 of the diameter.',
    },
  },
  {
    keptIn: 'ultimate',
    only: (part) => isPrescribed(part) && mayBeLarge(part),
    text: {
      ja: '高さ 13 m 超か 3,000 m² 超で、荷重が最下階の床 1 m² 当たり 100 kN を超えれば、底部を良好な地盤に達せしめる。',
      en: 'Over 13 m or 3,000 m², with more than 100 kN/m² on the lowest floor, it reaches good ground.',
    },
  },
];

function checkType(sheet: Sheet, part: PartScope): void {
  const type = sheet.given(part.field.at('foundation').at('type'));
  const allowable = sheet.given(allowableOf(part)) ?? tabledAllowable(part);
  if (type === undefined || type === 'piles' || allowable === undefined) return;
  sheet.enter('qa', allowable, { ja: '地盤の長期許容応力度', en: 'long-term allowable stress of the ground' }, 'kN/m²');
  sheet.require(`qa >= ${LEAST_ALLOWABLE[type]}`);
}

/** Piles switch off the check of the pressure, and 第2項 forbids a mix that is not calculated. */
function compareKinds(sheet: Sheet, part: PartScope): void {
  const { type, bearingAreaM2, pileCount } = part.field.value?.foundation ?? {};
  const piles = isOnPiles(part) ? 'type: piles' : pileCount && `pileCount: ${pileCount}`;
  const footings = bearingAreaM2 ? `bearingAreaM2: ${bearingAreaM2}` : type && type !== 'piles' && `type: ${type}`;
  if (!piles || !footings) return;
  sheet.alert({
    ja: `foundation に、くい基礎（${piles}）と直接基礎（${footings}）の両方の入力があります。重量はくいだけで支えるものとしています。併用には構造計算（provisos.foundationCalculation）が必要です。`,
    en: `The foundation has both piles (${piles}) and footings (${footings}). The piles alone are taken to carry the weight. A mix needs a calculation (provisos.foundationCalculation).`,
  });
}

/** An isolated building can describe its foundation in two places. */
function compareWithIsolation(sheet: Sheet, { field }: PartScope): void {
  const [own, isolated] = [field.value?.foundation, field.value?.isolation?.foundation];
  for (const key of ['type', 'allowableKNPerM2', 'liquefaction'] as const) {
    const [here, there] = [own?.[key], isolated?.[key]];
    const agree = here === there || (there === 'other' && (here === 'strip' || here === 'pad'));
    if (here === undefined || there === undefined || agree) continue;
    sheet.alert({
      ja: `foundation.${key} は ${here} ですが、isolation.foundation.${key} は ${there} です。`,
      en: `foundation.${key} is ${here}, but isolation.foundation.${key} is ${there}.`,
    });
  }
}

export const foundation = clause({
  id: 'order-38',
  cite: '令第38条、平12建告第1347号',
  title: { ja: '基礎の構造', en: 'The foundation' },
  source: THE_ORDER,
  kind: 'manual',
  each: parts,
  applies: [onRoutes(...NEW_BUILDING_ROUTES)],
  work(sheet, part) {
    sheet.need(part.field);
    for (const rule of askRules(part, RULES)) sheet.judge(rule);
    const calculation = { ja: '告示第1347号第2による基礎の構造計算', en: 'A calculation under notice 1347, part 2' };
    claimed(sheet, part.field.at('provisos').at('foundationCalculation'), calculation);
    if (keeps(part, 'ultimate') && followsNotice(part)) checkType(sheet, part);
    if (isPrescribed(part)) compareKinds(sheet, part);
    compareWithIsolation(sheet, part);
  },
});
