import { quote } from '#calc';
import type { Omission } from '#model';

/** Why something is among a model's omissions. */
export type Doubt = Pick<Omission, 'bearsLoad' | 'reason'>;

const grave = (ja: string, en: string): Doubt => ({ bearsLoad: true, reason: { ja, en } });
const slight = (ja: string, en: string): Doubt => ({ bearsLoad: false, reason: { ja, en } });

export const DOUBTS = {
  unknownElement: grave('この種類の要素は扱えません。', 'Elements of this kind are not understood.'),
  noSection: grave('参照する断面がありません。', 'The section that it refers to does not exist.'),
  noNodes: grave('両端の節点がありません。', 'It lacks a node at each end.'),
  unsized: grave('断面の寸法が分かりません。', 'The size of its section is not given.'),
  unknownSteel: grave(
    '鉄骨の形状が分からないか、寸法が成り立ちません。',
    'Its steel shape is unknown, or has impossible dimensions.',
  ),
  noStrength: slight('コンクリート強度が分かりません。', 'The strength of its concrete is unknown.'),
  lightFrame: grave(
    '軽量コンクリートの単位重量がないため、普通コンクリートとして扱います。',
    'Its lightweight concrete has no unit weight, and is taken as normal concrete.',
  ),
  hollow: grave(
    '被覆形の鋼管の内部は、充填されているものとして扱います。',
    'Its hollow, encased tube is taken as filled.',
  ),
  manyProfiles: grave(
    '断面が 5 種類を超える部材は扱えません。',
    'A member of more than five profiles is not understood.',
  ),
  unsizedOpening: grave('寸法が分からない開口があります。', 'The size of an opening is not given.'),
  turnedOpening: grave('開口の回転は扱えません。', 'The rotation of an opening is not held.'),
  lightSlab: slight(
    '軽量コンクリートの自重は、普通コンクリートとして求めます。',
    'Its lightweight concrete is weighed as normal concrete.',
  ),
  dummy: slight(
    '構造種別のない部材（ダミー部材、荷重のみの床・壁）には、剛性も自重もありません。',
    'A dummy member, or a slab or wall that is only a load, has no stiffness and no weight of its own.',
  ),
  detail: slight(
    '継手、仕口、貫通孔の詳細は読み取りません。',
    'Details of splices, connections and holes are not read.',
  ),
  unplacedChange: slight(
    '断面の切替位置がないため、中央の断面が全長に続くものとします。',
    "No length is given for an end's profile, so the centre's holds there.",
  ),
  sharedSwitches: slight(
    '鉄骨は、コンクリートと同じ位置で切り替わるものとします。',
    'Its steel is taken to change where its concrete does.',
  ),
  unplacedEnds: slight(
    '外端・内端の指定がないため、始端を外端とします。',
    'Its outer and inner ends are not told apart, so its start is taken as the outer.',
  ),
  eccentricSteel: slight(
    'コンクリートに対する鉄骨の偏心は無視します。',
    'Its steel is taken as centred in the concrete.',
  ),
  zeroSlit: slight('値が 0 のスリットは、ないものとします。', 'A slit of zero is read as no slit.'),
  parapetLip: slight('パラペットのアゴは、自重に含めません。', "The parapet's lip is not weighed."),
  otherBars: slight(
    'X 形配筋、軸筋、追加鉄筋、位置を個別に指定した配筋は読み取りません。',
    'Diagonal, core and added bars, and bars that are placed one by one, are not read.',
  ),
  calculationData: slight(
    'モデル内の荷重、計算条件、解析モデルは読み取りません。設計データのものを用います。',
    "The file's own loads, assumptions and analysis model are not read. The design's apply.",
  ),
} satisfies Record<string, Doubt>;

export const unreadValue = (name: string, text: string): Doubt =>
  grave(`${name} の値 ${quote(text)} が読めません。`, `${name} is ${quote(text)}, which is not understood.`);

export const unknownBar = (name: string): Doubt =>
  slight(`鉄筋径 ${quote(name)} の断面積が分かりません。`, `The area of the bar ${quote(name)} is unknown.`);

export const unknownPart = (name: string): Doubt =>
  slight(
    `${quote(name)} は読み取りません。ほかの部材にあるものも同様です。`,
    `${quote(name)} is not read, here or in any other member.`,
  );
