import type { Structure } from '../../design/storey.js';
import { clause, countedStoreys, holds, parts, when, type PartScope, type Sheet } from '../../engine/index.js';
import type { Text } from '../../text.js';
import { calculatedRoutes } from '../loads/common.js';
import { snowLoad } from '../loads/order-86.js';
import { readOwnWeight } from '../loads/storey-weight.js';
import { IN_MODEL, modelsOf, pairStoreys } from './models.js';

/** Dead and seismic live load in kN per m² of floor. Rules of thumb, drawn wide: they rest on no law and no survey. */
const USUAL: Record<Structure, readonly [least: number, most: number]> = {
  rc: [9, 20],
  src: [9, 20],
  steel: [3, 12],
  timber: [1, 6],
};

/** One steel or timber storey may be little more than a roof. */
const LIGHT_ROOF = 0.4;

/** Where the comparison does not hold, says what that suggests. */
function advise(sheet: Sheet, [left, value]: [string, number], [right, limit]: [string, number], advice: Text): void {
  sheet.require(`${left} >= ${right}`);
  if (holds(value, '<', limit)) sheet.judge(advice);
}

function compareWithUsual(sheet: Sheet, part: PartScope, weights: readonly number[]): void {
  const floors = part.storeys.filter(({ kind }) => kind !== 'penthouse');
  const mean = (end: 0 | 1): number =>
    floors.reduce((sum, { structure }) => sum + USUAL[structure][end], 0) / floors.length;
  const shed =
    floors.length === 1 && countedStoreys(part).every(({ structure }) => ['steel', 'timber'].includes(structure));
  const note = { ja: '構造種別による目安', en: 'a rule of thumb for the structure' };
  sheet.need(part.field.at('storeys'));
  sheet.enter(
    'W',
    weights.reduce((sum, weight) => sum + weight),
    { ja: '全階の重量の合計', en: 'sum over all storeys' },
    'kN',
  );
  sheet.read('A', part.field.at('floorAreaM2'));
  const perArea = sheet.let('perArea', 'W / A', 'kN/m²');
  const least = sheet.enter('least', shed ? LIGHT_ROOF : mean(0), note, 'kN/m²');
  const most = sheet.enter('most', mean(1), note, 'kN/m²');
  advise(sheet, ['perArea', perArea], ['least', least], {
    ja: '床面積あたりの重量が通常より小さく、地震力を過小に見積もっているおそれがあります。',
    en: 'The weight per floor area is unusually low, which would understate the seismic force.',
  });
  advise(sheet, ['most', most], ['perArea', perArea], {
    ja: '床面積あたりの重量が通常より大きい値です。weightKN に上の階からの累計を入力していませんか。',
    en: 'The weight per floor area is unusually high. Is weightKN a running total?',
  });
}

function compareWithFrame(sheet: Sheet, part: PartScope, weights: readonly number[]): void {
  for (const [index, { field, subject }] of part.storeys.entries()) {
    if (field.at('frameWeightKN').declared === undefined) continue;
    const frame = `frame${index + 1}`;
    advise(sheet, [`w${index + 1}`, weights[index] ?? NaN], [frame, sheet.read(frame, field.at('frameWeightKN'))], {
      ja: `${subject.storey ?? ''} の重量が、モデルの躯体自重を下回っています。`,
      en: `The weight of ${subject.storey ?? ''} is below the self-weight of the model's own members.`,
    });
  }
}

/** The self-weight that the model gives, whatever `frameWeightKN` the design states. */
function compareWithModels(sheet: Sheet, part: PartScope, weights: readonly number[]): void {
  for (const [order, model] of modelsOf(part).entries()) {
    sheet.restOnModel(model.name);
    const frames = new Map(pairStoreys(part, model).map(([storey, { frameWeightKN }]) => [storey, frameWeightKN]));
    const unknown = part.storeys.filter((storey) => frames.get(storey) === undefined);
    for (const [index, storey] of part.storeys.entries()) {
      const [frame, name = ''] = [frames.get(storey), storey.subject.storey];
      if (frame === undefined) continue;
      const symbol = `model${index + 1}${order > 0 ? `_${order + 1}` : ''}`;
      advise(sheet, [`w${index + 1}`, weights[index] ?? NaN], [symbol, sheet.enter(symbol, frame, IN_MODEL, 'kN')], {
        ja: `${name} の重量が、モデル ${model.name} の躯体自重（${frame} kN）を下回っています。`,
        en: `The weight of ${name} is below the self-weight of its members in ${model.name} (${frame} kN).`,
      });
    }
    if (unknown.length === 0) continue;
    const names = unknown.map(({ subject }) => subject.storey).join(', ');
    sheet.judge({
      ja: `モデル ${model.name} からは、${names} の躯体自重を求められません。`,
      en: `The model ${model.name} gives no self-weight for ${names}.`,
    });
  }
}

/** In a heavy-snow area the snow joins the seismic weight, so too little of it lowers every storey shear. */
function compareSnow(sheet: Sheet, part: PartScope): void {
  const area = part.field.at('buildingAreaM2');
  if (!part.design.at('site').at('snow').at('heavyArea').value || area.value === undefined) return;
  const stated = part.storeys.reduce((sum, { field }) => sum + (sheet.given(field.at('snowKN')) ?? 0), 0);
  sheet.enter('snow', stated, { ja: '各階の snowKN の合計', en: "sum of the storeys' snowKN" }, 'kN');
  sheet.use(snowLoad, part, 'S');
  sheet.read('Aroof', area);
  advise(sheet, ['snow', stated], ['snowLeast', sheet.let('snowLeast', '0.9 * S * Aroof / 1000', 'kN')], {
    ja: 'snowKN の合計が、積雪荷重と建築面積から見込まれる値を下回っています。',
    en: 'The snowKN add up to less than the snow load over the building area would suggest.',
  });
}

const hasFloorArea = ({ field }: PartScope): boolean => field.at('floorAreaM2').value !== undefined;

export const plausibleWeight = clause({
  id: 'cross-weight',
  cite: '参考（法令の規定ではない）',
  title: { ja: '重量の妥当性', en: 'Plausibility of the weight' },
  source: { grade: 'none' },
  kind: 'advice',
  each: parts,
  applies: [
    calculatedRoutes,
    when(
      (part: PartScope) =>
        hasFloorArea(part) ||
        modelsOf(part).length > 0 ||
        part.storeys.some(({ field }) => field.at('frameWeightKN').value !== undefined),
      '比べる対象（floorAreaM2、frameWeightKN、モデル）がありません。',
      'There is no floorAreaM2, frameWeightKN or model to compare with.',
    ),
  ],
  values: ['perArea'],
  work(sheet, part) {
    const weights = part.storeys.map((storey, index) => readOwnWeight(sheet, storey, `w${index + 1}`));
    if (hasFloorArea(part)) compareWithUsual(sheet, part, weights);
    compareWithFrame(sheet, part, weights);
    compareWithModels(sheet, part, weights);
    compareSnow(sheet, part);
  },
});
