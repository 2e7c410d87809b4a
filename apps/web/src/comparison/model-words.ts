import type { Translate } from '../language/language.js';

const KINDS = new Map([
  ['Column', '柱'],
  ['Post', '間柱'],
  ['Girder', '大梁'],
  ['Beam', '小梁'],
  ['Brace', '筋かい'],
  ['Slab', '床版'],
  ['Wall', '壁'],
  ['Parapet', 'パラペット'],
  ['Footing', '基礎'],
  ['StripFooting', '布基礎'],
  ['Pile', '杭'],
  ['FoundationColumn', '基礎柱'],
]);

export const memberKindName = (kind: string, t: Translate): string => t(KINDS.get(kind) ?? kind, kind);

const FIELDS: readonly (readonly [RegExp, ja: string, en: string])[] = [
  [/^name$/, '符号', 'Name'],
  [/^nodes$/, '節点', 'Nodes'],
  [/^openings$/, '開口', 'Openings'],
  [/^concrete$/, 'コンクリート強度', 'Concrete'],
  [/^rotate$/, '回転角', 'Rotation'],
  [/^section\.name$/, '断面符号', 'Section'],
  [/^section\.steel$/, '鉄骨断面', 'Steel shape'],
  [/\.d_main\w*$/i, '主筋径', 'Main bar size'],
  [/\.n_main\w*$/i, '主筋本数', 'Main bars'],
  [/\.d_stirrup$/i, 'あばら筋径', 'Stirrup size'],
  [/\.pitch_stirrup$/i, 'あばら筋間隔', 'Stirrup spacing'],
  [/\.d_(band|hoop)$/i, '帯筋径', 'Hoop size'],
  [/\.pitch_(band|hoop)$/i, '帯筋間隔', 'Hoop spacing'],
];

/** Of the commonest fields. The rest go by their attribute in ST-Bridge alone. */
export function memberFieldName(field: string, t: Translate): string | undefined {
  const known = FIELDS.find(([pattern]) => pattern.test(field));
  return known && t(known[1], known[2]);
}
