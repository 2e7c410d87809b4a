import type { Part } from '../../design/design.js';
import type { Field } from '../../design/field.js';
import type { Device, Isolation } from '../../design/isolation.js';
import type { Storey } from '../../design/storey.js';
import { DIRECTIONS, type Direction } from '../../engine/index.js';

// The declared figures that decide a verdict, by the document that they come from.

type Shown = Field<number | string | boolean>;

/** A figure of the part, or one of each storey or device. */
export type Line = readonly [ja: string, en: string, unit: string, fields: (part: Field<Part>) => readonly Shown[]];

const ofStoreys =
  (fieldOf: (storey: Field<Storey>) => Shown): Line[3] =>
  (part) =>
    part.at('storeys').items().map(fieldOf);

const ofLayer =
  (fieldsOf: (layer: Field<Isolation>) => Shown[]): Line[3] =>
  (part) =>
    fieldsOf(part.at('isolation'));

const byAxis = (
  ja: string,
  en: string,
  unit: string,
  fieldOf: (storey: Field<Storey>, axis: Direction) => Shown,
): Line[] =>
  DIRECTIONS.map((axis) => {
    const name = axis.toUpperCase();
    return [`${ja} ${name}`, `${en} in ${name}`, unit, ofStoreys((storey) => fieldOf(storey, axis))];
  });

const inBoth = (
  ja: string,
  en: string,
  unit: string,
  key: Exclude<keyof NonNullable<Storey['x']>, 'printed'>,
): Line[] => byAxis(ja, en, unit, (storey, axis) => storey.at(axis).at(key));

const each = <T>(group: Field<T>, ...keys: (keyof T & string)[]): Shown[] => keys.map((key) => group.at(key) as Shown);

const SLAB = ['thicknessMm', 'barMm', 'spacingMm'] as const;

export const ON_DRAWINGS: readonly Line[] = [
  ['高さ', 'height', 'm', (part) => each(part, 'heightM')],
  ['軒の高さ', 'eaves', 'm', (part) => each(part, 'eavesHeightM')],
  ['延べ面積', 'floor area', 'm²', (part) => each(part, 'floorAreaM2')],
  ['建築面積', 'building area', 'm²', (part) => each(part, 'buildingAreaM2')],
  ['幅 X・Y', 'widths in X and Y', 'm', (part) => each(part.at('widthM'), 'x', 'y')],
  ['最大スパン', 'widest span', 'm', (part) => each(part, 'maxSpanM')],
  ['屋根勾配', "roof's slope", '°', (part) => each(part.at('roof'), 'slopeDeg')],
  ['屋根の長さ', "roof's length", 'm', (part) => each(part.at('roof'), 'lengthM')],
  ['RC の屋根版', 'concrete roof slab', '', (part) => each(part.at('roof'), 'concreteSlab')],
  ['構造種別', 'structure', '', ofStoreys((storey) => storey.at('structure'))],
  ['階高', 'storey heights', 'm', ofStoreys((storey) => storey.at('heightM'))],
  ['階の面積', 'storey areas', 'm²', ofStoreys((storey) => storey.at('planAreaM2'))],
  ...byAxis('階の幅', 'storey widths', 'm', (storey, axis) => storey.at('widthM').at(axis)),
  ['地階の深さ H', 'depths H', 'm', ofStoreys((storey) => storey.at('depthM'))],
  ['地階の床面の深さ', 'floor depths', 'm', ofStoreys((storey) => storey.at('floorDepthM'))],
  ['Fc', 'Fc', 'N/mm²', ofStoreys((storey) => storey.at('fcNPerMm2'))],
  ['柱の断面積', 'column areas', 'mm²', ofStoreys((storey) => storey.at('columnAreaMm2'))],
  ...inBoth('耐力壁の断面積', 'shear wall areas', 'mm²', 'wallAreaMm2'),
  ...inBoth('その他の壁の断面積', 'other wall areas', 'mm²', 'otherWallAreaMm2'),
  ['基礎の形式', 'type of foundation', '', (part) => each(part.at('foundation'), 'type')],
  ['基礎の底面積', 'bearing area', 'm²', (part) => each(part.at('foundation'), 'bearingAreaM2')],
  ['くいの本数', 'number of piles', '', (part) => each(part.at('foundation'), 'pileCount')],
  [
    '免震クリアランス',
    'clearances',
    'm',
    ofLayer((layer) =>
      layer
        .at('clearances')
        .items()
        .map((one) => one.at('distanceM')),
    ),
  ],
  [
    '床版の厚さ・鉄筋径・間隔',
    "floor slab's thickness, bars and spacing",
    'mm',
    ofLayer((layer) => each(layer.at('floorSlab'), ...SLAB)),
  ],
  [
    '下部構造の床版の厚さ・鉄筋径・間隔',
    "substructure slab's",
    'mm',
    ofLayer((layer) => each(layer.at('substructureSlab'), ...SLAB)),
  ],
  ['底盤の厚さ・鉄筋径・間隔', "raft's", 'mm', ofLayer((layer) => each(layer.at('foundation').at('slab'), ...SLAB))],
  [
    '根入れ・凍結深度',
    'embedment and frost depth',
    'mm',
    ofLayer((layer) => each(layer.at('foundation'), 'embedmentMm', 'frostDepthMm')),
  ],
  [
    '崖の角度（°）・高さ・距離',
    "cliff's angle (°), height and distance",
    'm',
    (part) => each(part.at('diagnosis').at('cliff'), 'angleDeg', 'heightM', 'distanceM'),
  ],
];

export const IN_REPORT: readonly Line[] = [
  ['重量', 'weights', 'kN', ofStoreys((storey) => storey.at('weightKN'))],
  ['積雪荷重', 'snow', 'kN', ofStoreys((storey) => storey.at('snowKN'))],
  ...inBoth('層間変位', 'drifts', 'mm', 'driftMm'),
  ...inBoth('重心位置の層間変位', 'centre drifts', 'mm', 'centreDriftMm'),
  ...inBoth('偏心率', 'Re', '', 'eccentricityRatio'),
  ...byAxis('重心', 'centres of mass', 'm', (storey, axis) => storey.at('massCentreM').at(axis)),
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
  ['接地圧', 'contact pressure', 'kN/m²', (part) => each(part.at('foundation'), 'pressureKNPerM2')],
  ['診断の次数', 'level of diagnosis', '', (part) => each(part.at('diagnosis'), 'level')],
  ['用途係数 U0', 'U0', '', (part) => each(part.at('diagnosis'), 'importance')],
  ['表層地盤の Vs', "soil's Vs", 'm/s', (part) => each(part.at('diagnosis'), 'vsMPerS')],
  ['基盤の深さ', 'depth of the bedrock', 'm', (part) => each(part.at('diagnosis'), 'bedrockDepthM')],
  ['T1・T2', 'T1 and T2', 's', (part) => each(part.at('diagnosis'), 't1S', 't2S')],
  ['免震層直上の床の重量', 'weight above the layer', 'kN', ofLayer((layer) => each(layer, 'baseWeightKN'))],
  [
    '免震層の偏心率 X・Y',
    "layer's Re in X and Y",
    '',
    ofLayer((layer) => each(layer.at('eccentricityRatio'), 'x', 'y')),
  ],
  [
    '地盤の許容応力度',
    'allowable bearing stress',
    'kN/m²',
    ofLayer((layer) => each(layer.at('foundation'), 'allowableKNPerM2')),
  ],
];

const ofDevices = (ja: string, en: string, unit: string, key: keyof Device): Line => [
  ja,
  en,
  unit,
  ofLayer((layer) =>
    layer
      .at('devices')
      .items()
      .flatMap((device) => each(device, key)),
  ),
];

export const ON_CERTIFICATES: readonly Line[] = [
  ofDevices('種類', 'types', '', 'type'),
  ofDevices('基数', 'counts', '', 'count'),
  ofDevices('δu', 'δu', 'm', 'ultimateDeformationM'),
  ofDevices('K1', 'K1', 'kN/m', 'k1KNPerM'),
  ofDevices('K2', 'K2', 'kN/m', 'k2KNPerM'),
  ofDevices('Qd', 'Qd', 'kN', 'qdKN'),
  ofDevices('C1', 'C1', 'kN·s/m', 'c1KNSPerM'),
  ofDevices('C2', 'C2', 'kN·s/m', 'c2KNSPerM'),
  ofDevices('リリーフ速度', 'relief velocities', 'm/s', 'yieldVelocityMPerS'),
  ofDevices('限界速度', 'limit velocities', 'm/s', 'limitVelocityMPerS'),
  ofDevices('面積', 'areas', 'mm²', 'areaMm2'),
  ofDevices('圧縮限界強度', 'compression limits', 'N/mm²', 'compressionLimitNPerMm2'),
  ofDevices('鉛直基準強度', 'Fc', 'N/mm²', 'fcNPerMm2'),
  ofDevices('変形時の鉛直基準強度', 'Fc when displaced', 'N/mm²', 'displacedFcNPerMm2'),
];
