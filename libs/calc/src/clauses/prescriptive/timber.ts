import { countedStoreys, type PartScope } from '../../engine/index.js';
import { afterReform } from '../classification/size-class.js';
import { standsOnGround } from './regime.js';
import { listsNoMember, topic } from './topic.js';

const structures = ['timber'] as const;

const engineered = ({ field }: PartScope): string | undefined => field.value?.provisos?.engineeredTimber?.reason;

export const timberDurability = topic({
  id: 'order-41',
  cite: '令第41条、第49条',
  title: { ja: '木材の品質と防腐措置', en: 'Quality and preservation of timber' },
  structures,
  documents: { ja: '使用構造材料一覧表と構造詳細図', en: 'the list of materials and the details' },
  rules: [
    {
      keptIn: 'durability',
      text: {
        ja: '第41条: 節、腐れ、繊維の傾斜、丸身による耐力上の欠点がない。第49条: 軸組が腐りやすい外壁の下地に防水紙を用い、地面から 1 m 以内の柱・筋かい・土台に防腐措置（必要に応じ防蟻措置）をする。',
        en:
          'Art. 41: no weakening knots, rot, slope of grain or wane. Art. 49: waterproof paper behind walls that invite rot, ' +
          'and preservation (against termites too, where needed) within 1 m of the ground.',
      },
    },
  ],
});

export const timberFrame = topic({
  id: 'order-42',
  cite: '令第42条〜第44条、第47条',
  title: { ja: '木造の土台・柱・横架材・接合部', en: 'Timber sills, columns, beams and joints' },
  structures,
  documents: { ja: '伏図、軸組図と構造詳細図', en: 'the framing plans, elevations and details' },
  rules: [
    {
      keptIn: 'ultimate',
      only: standsOnGround,
      text: {
        ja: '第42条: 最下階の柱は土台に載せるか基礎に緊結し、土台は基礎に緊結する。',
        en: 'Art. 42: the lowest columns stand on sills or are tied to the foundation, and sills are tied to it.',
      },
    },
    {
      keptIn: 'ultimate',
      text: (part) =>
        afterReform(part)
          ? {
              ja: '第43条: 柱の小径は、横架材間の距離に対して告示の割合以上。',
              en: "Art. 43: a column's least width is at least the Minister's share of its clear height.",
            }
          : {
              ja: '第43条: 柱の小径は、横架材間の距離の 1/33〜1/20（同条の表）以上、または構造計算による。',
              en: "Art. 43: a column's least width is at least 1/33 to 1/20 of its clear height, by the article's table, or is calculated.",
            },
    },
    {
      keptIn: 'ultimate',
      only: (part) => countedStoreys(part).length > 2 && countedStoreys(part).at(-1)?.structure === 'timber',
      text: {
        ja: '1 階の柱は 13.5 cm 以上（緊結し構造計算をした場合を除く）。',
        en: 'First-storey columns are at least 13.5 cm, unless tied and calculated.',
      },
    },
    {
      keptIn: 'ultimate',
      only: ({ storeys }) => storeys.length > 1,
      text: {
        ja: '隅柱は通し柱とするか、同等に補強する。',
        en: 'Corner columns are continuous, or joined as strongly.',
      },
    },
    {
      keptIn: 'ultimate',
      only: (part) => listsNoMember(part, 'timber'),
      text: { ja: '柱の有効細長比は 150 以下。', en: 'Slenderness is at most 150.' },
    },
    {
      keptIn: 'ultimate',
      text: {
        ja: '柱の断面の 1/3 以上の欠取りは補強する。第44条: 横架材の中央部の下側に支障のある欠込みがない。第47条: 継手・仕口は告示の方法で緊結し、ボルトには座金を用いる。',
        en:
          'A cut of a third of the column section is reinforced. Art. 44: no harmful notch under midspan. ' +
          "Art. 47: joints are tied by the Minister's methods, with washers on bolts.",
      },
    },
  ],
});

export const timberBracing = topic({
  id: 'order-46',
  claim: 'engineeredTimber',
  cite: '令第45条、第46条',
  title: { ja: '木造の筋かい・壁量・水平構面', en: 'Timber braces, walls and floors' },
  structures,
  documents: { ja: '壁量計算書、伏図と軸組図', en: 'the wall calculation, the framing plans and the elevations' },
  rules: [
    {
      keptIn: 'ultimate',
      text: {
        ja: '第45条: 引張筋かいは 1.5 × 9 cm 以上の木材か径 9 mm 以上の鉄筋、圧縮筋かいは 3 × 9 cm 以上の木材とし、端部を金物で緊結し、欠き込まない。',
        en: 'Art. 45: tension braces are at least 1.5 × 9 cm or 9 mm bars, and compression braces 3 × 9 cm, with ends tied by metal and no notches.',
      },
    },
    {
      keptIn: 'ultimate',
      only: afterReform,
      text: {
        ja: '告示または大臣認定による同等の材料も使える。',
        en: 'An equal material that the Minister lists or approves also serves.',
      },
    },
    {
      keptIn: 'ultimate',
      only: (part) => engineered(part) === undefined,
      text: (part) => ({
        ja: `第46条: 各階・各方向に壁か筋かいを釣合い良く配置し、階数 2 以上または 50 m² 超では地震と風に対する壁量（${afterReform(part) ? '昭56建告第1100号' : '同条第4項の表。軟弱地盤の区域は地震用を 1.5 倍'}）を満たす。`,
        en:
          'Art. 46: walls or braces are balanced in each storey and direction and, from two storeys or over 50 m², ' +
          `meet the quantities for earthquake and wind (${afterReform(part) ? 'notice 1100' : 'the tables of paragraph 4; 1.5 times for earthquake on designated soft ground'}).`,
      }),
    },
    {
      keptIn: 'ultimate',
      only: (part) => engineered(part) !== undefined,
      text: (part) => ({
        ja: `第46条第2項第1号の申告（${engineered(part) ?? ''}）: 柱と横架材の木材が告示の品質で、柱脚が RC の基礎かその土台に緊結され、令第82条各号の構造計算がある。`,
        en:
          `Art. 46(2)(i) is claimed (${engineered(part) ?? ''}): columns and beams are of the Minister's quality, ` +
          'column feet are tied to an RC foundation or its sill, and the members are calculated under article 82.',
      }),
    },
    {
      keptIn: 'ultimate',
      text: {
        ja: '第46条第3項: 床組・小屋ばり組を告示の方法で固め、小屋組に振れ止めを設ける（構造計算による場合を除く）。',
        en: "Art. 46(3): floors and roof beams are stiffened by the Minister's methods and the roof frame is stayed, unless calculated.",
      },
    },
    {
      keptIn: 'ultimate',
      only: (part) => !afterReform(part) && engineered(part) === undefined,
      text: {
        ja: '第48条: 学校の校舎は、9 cm 角以上の筋かい、12 m 以内ごとの間仕切壁、13.5 cm 角以上の柱とする。',
        en: 'Art. 48: a school has braces of 9 cm square, a braced partition every 12 m, and columns of 13.5 cm square.',
      },
    },
  ],
});
