import type { Field } from '../../design/field.js';
import type { Storey } from '../../design/storey.js';
import { clause, DIRECTIONS, parts, when, type Clause, type PartScope, type Sheet } from '../../engine/index.js';
import type { Text } from '../../text.js';
import { ADVICE } from './bounds.js';

// A figure that is only a little wrong contradicts nothing else in a design. So a person holds the figures that decide
// the verdict against the documents that they come from, and the question shows them.

type Shown = Field<number | string | boolean>;

/** A figure of the part, or one of each storey or device. */
type Line = readonly [ja: string, en: string, unit: string, fields: (part: PartScope) => readonly Shown[]];

type Figures = NonNullable<Storey['x']>;

const ofStoreys =
  (fieldOf: (storey: Field<Storey>) => Shown) =>
  ({ storeys }: PartScope): Shown[] =>
    storeys.map(({ field }) => fieldOf(field));

const inBoth = (ja: string, en: string, unit: string, key: Exclude<keyof Figures, 'printed'>): Line[] =>
  DIRECTIONS.map((axis) => {
    const name = axis.toUpperCase();
    return [`${ja} ${name}`, `${en} in ${name}`, unit, ofStoreys((storey) => storey.at(axis).at(key))];
  });

const DRAWINGS: readonly Line[] = [
  ['高さ', 'height', 'm', ({ field }) => [field.at('heightM')]],
  ['軒の高さ', 'eaves', 'm', ({ field }) => [field.at('eavesHeightM')]],
  ['延べ面積', 'floor area', 'm²', ({ field }) => [field.at('floorAreaM2')]],
  ['建築面積', 'building area', 'm²', ({ field }) => [field.at('buildingAreaM2')]],
  ['幅 X・Y', 'widths in X and Y', 'm', ({ field }) => DIRECTIONS.map((axis) => field.at('widthM').at(axis))],
  ['最大スパン', 'widest span', 'm', ({ field }) => [field.at('maxSpanM')]],
  ['屋根勾配', "roof's slope", '°', ({ field }) => [field.at('roof').at('slopeDeg')]],
  ['構造種別', 'structure', '', ofStoreys((storey) => storey.at('structure'))],
  ['階高', 'storey heights', 'm', ofStoreys((storey) => storey.at('heightM'))],
  ['階の面積', 'storey areas', 'm²', ofStoreys((storey) => storey.at('planAreaM2'))],
  ...DIRECTIONS.map((axis): Line => {
    const name = axis.toUpperCase();
    return [`階の幅 ${name}`, `storey widths in ${name}`, 'm', ofStoreys((storey) => storey.at('widthM').at(axis))];
  }),
  ['地階の深さ H', 'depths H', 'm', ofStoreys((storey) => storey.at('depthM'))],
  ['Fc', 'Fc', 'N/mm²', ofStoreys((storey) => storey.at('fcNPerMm2'))],
  ['柱の断面積', 'column areas', 'mm²', ofStoreys((storey) => storey.at('columnAreaMm2'))],
  ...inBoth('耐力壁の断面積', 'shear wall areas', 'mm²', 'wallAreaMm2'),
  ...inBoth('その他の壁の断面積', 'other wall areas', 'mm²', 'otherWallAreaMm2'),
];

const REPORT: readonly Line[] = [
  ['重量', 'weights', 'kN', ofStoreys((storey) => storey.at('weightKN'))],
  ['積雪荷重', 'snow', 'kN', ofStoreys((storey) => storey.at('snowKN'))],
  ...inBoth('層間変位', 'drifts', 'mm', 'driftMm'),
  ...inBoth('重心位置の層間変位', 'centre drifts', 'mm', 'centreDriftMm'),
  ...inBoth('偏心率', 'Re', '', 'eccentricityRatio'),
  ...DIRECTIONS.map((axis): Line => {
    const name = axis.toUpperCase();
    return [
      `重心 ${name}`,
      `centres of mass in ${name}`,
      'm',
      ofStoreys((storey) => storey.at('massCentreM').at(axis)),
    ];
  }),
  ...inBoth('β', 'β', '', 'braceShare'),
  ...inBoth('保有水平耐力', 'Qu', 'kN', 'ultimateKN'),
  ...inBoth('Ds', 'Ds', '', 'ds'),
  ...inBoth('βu', 'βu', '', 'ultimateWallShare'),
  ...inBoth('柱・はりの種別', 'frame ranks', '', 'frameRank'),
  ...inBoth('壁・筋かいの種別', 'wall ranks', '', 'wallRank'),
  ...inBoth('損傷限界耐力', 'Qd', 'kN', 'damageLimitKN'),
  ...inBoth('安全限界変位', 'safety-limit drifts', 'mm', 'safetyDriftMm'),
  ...inBoth('Bd', 'Bd', '', 'bd'),
  ...inBoth('Bs', 'Bs', '', 'bs'),
  ...inBoth('Is', 'Is', '', 'is'),
  ['免震層直上の床の重量', 'weight above the layer', 'kN', ({ field }) => [field.at('isolation').at('baseWeightKN')]],
  [
    '免震層の偏心率 X・Y',
    "layer's Re in X and Y",
    '',
    ({ field }) => DIRECTIONS.map((axis) => field.at('isolation').at('eccentricityRatio').at(axis)),
  ],
];

const DEVICE_FIGURES = [
  ['基数', 'counts', '', 'count'],
  ['δu', 'δu', 'm', 'ultimateDeformationM'],
  ['K1', 'K1', 'kN/m', 'k1KNPerM'],
  ['K2', 'K2', 'kN/m', 'k2KNPerM'],
  ['Qd', 'Qd', 'kN', 'qdKN'],
  ['C1', 'C1', 'kN·s/m', 'c1KNSPerM'],
  ['C2', 'C2', 'kN·s/m', 'c2KNSPerM'],
  ['リリーフ速度', 'relief velocities', 'm/s', 'yieldVelocityMPerS'],
  ['限界速度', 'limit velocities', 'm/s', 'limitVelocityMPerS'],
  ['面積', 'areas', 'mm²', 'areaMm2'],
  ['圧縮限界強度', 'compression limits', 'N/mm²', 'compressionLimitNPerMm2'],
  ['鉛直基準強度', 'Fc', 'N/mm²', 'fcNPerMm2'],
  ['変形時の鉛直基準強度', 'Fc when displaced', 'N/mm²', 'displacedFcNPerMm2'],
] as const;

const DEVICES: readonly Line[] = DEVICE_FIGURES.map(([ja, en, unit, key]) => [
  ja,
  en,
  unit,
  ({ field }) =>
    field
      .at('isolation')
      .at('devices')
      .items()
      .map((device) => device.at(key)),
]);

const MOST_LISTED = 15;

function listed(values: readonly (number | string | boolean | undefined)[]): string {
  if (values.every((value) => value === values[0])) return String(values[0]);
  if (values.length <= MOST_LISTED) return values.map((value) => value ?? '–').join(' / ');
  const numbers = values.filter((value) => typeof value === 'number');
  if (numbers.length > 0) return `${Math.min(...numbers)}–${Math.max(...numbers)}`;
  return [...new Set(values.filter((value) => value !== undefined))].join(' / ');
}

const statedOf = (lines: readonly Line[], part: PartScope): Line[] =>
  lines.filter(([, , , fields]) => fields(part).some(({ declared }) => declared !== undefined));

function ask(sheet: Sheet, part: PartScope, lines: readonly Line[], question: Text): void {
  const shown = statedOf(lines, part).map(([ja, en, unit, fields]) => {
    const values = listed(fields(part).map((field) => (field.declared === undefined ? undefined : sheet.given(field))));
    return { ja: `${ja} ${values} ${unit}`.trim(), en: `${en} ${values} ${unit}`.trim() };
  });
  sheet.judge({
    ja: `${question.ja}${shown.map(({ ja }) => ja).join('、')}。`,
    en: `${question.en} ${shown.map(({ en }) => en).join('; ')}.`,
  });
}

const question = (id: string, title: Text, lines: readonly Line[], text: Text): Clause<PartScope> =>
  clause({
    ...ADVICE,
    id,
    title,
    kind: 'manual',
    each: parts,
    applies: [
      when(
        (part: PartScope) => statedOf(lines, part).length > 0,
        '該当する申告値がありません。',
        'No such figure is declared.',
      ),
    ],
    work(sheet, part) {
      ask(sheet, part, lines, text);
    },
  });

export const DECLARED_FIGURES: readonly Clause[] = [
  question('declared-drawings', { ja: '申告値と図面の照合', en: 'Declared figures against the drawings' }, DRAWINGS, {
    ja: '次の申告値を、求積図・断面図・伏図・軸組図・部材リストと照合してください（各階の値は上から順）: ',
    en: 'Compare these with the area schedule, the sections, the framing plans and the member lists (storeys from the top down):',
  }),
  question('declared-report', { ja: '申告値と計算書の照合', en: 'Declared figures against the report' }, REPORT, {
    ja: '次の申告値を、計算書の地震用重量と解析結果の出力と照合してください（各階の値は上から順）: ',
    en: "Compare these with the seismic weights and the analysis's output in the calculation report (storeys from the top down):",
  }),
  question(
    'declared-devices',
    { ja: '免震材料の申告値と認定書の照合', en: 'Devices against their certificates' },
    DEVICES,
    {
      ja: '次の申告値を、免震材料の大臣認定書と配置図と照合してください（devices の順）: ',
      en: "Compare these with each device's certificate from the Minister and with the layout drawing (in the order of devices):",
    },
  ),
];
