import { countedStoreys } from '../../engine/index.js';
import { afterReform } from '../classification/size-class.js';
import { standsOnGround } from './regime.js';
import { isBuiltOf, listsNoMember, topic } from './topic.js';

// 令第79条の4 brings these to SRC too, but for 第65条 and 第70条.
const structures = ['steel', 'src'] as const;

export const steelFrame = topic({
  id: 'order-64',
  cite: '令第64条〜第66条、第69条、第70条',
  title: { ja: '鉄骨の材料・柱脚・斜材・防火被覆', en: 'Steel: materials, bases, bracing and fire cover' },
  structures,
  documents: {
    ja: '使用構造材料一覧表、軸組図と構造詳細図',
    en: 'the list of materials, the framing elevations and the details',
  },
  rules: [
    {
      keptIn: 'ultimate',
      text: {
        ja: '第64条: 材料は炭素鋼、ステンレス鋼、または鋳鉄（圧縮・接触応力のみ）。',
        en: 'Art. 64: carbon or stainless steel, or cast iron in compression and bearing alone.',
      },
    },
    {
      keptIn: 'ultimate',
      only: (part) => isBuiltOf(part, 'steel') && listsNoMember(part, 'steel'),
      text: {
        ja: '第65条: 圧縮材の有効細長比は、柱 200 以下、その他 250 以下。',
        en: 'Art. 65: slenderness is at most 200 for columns and 250 for other struts.',
      },
    },
    {
      keptIn: 'ultimate',
      only: standsOnGround,
      text: {
        ja: '第66条: 柱脚は告示の方法で基礎に緊結する（滑節構造を除く）。',
        en: "Art. 66: column bases, unless pinned, are tied to the foundation by the Minister's methods.",
      },
    },
    {
      keptIn: 'ultimate',
      only: ({ routes }) => routes.some((route) => route.endsWith('prescriptive')),
      text: {
        ja: '第69条: 軸組・床組・小屋ばり組に斜材か RC の壁・版を釣合い良く配置する（構造計算による場合を除く）。',
        en: 'Art. 69: frames, floors and roofs have balanced bracing or RC walls and slabs, unless calculated.',
      },
    },
    {
      keptIn: 'durability',
      only: (part) => isBuiltOf(part, 'steel') && countedStoreys(part).length >= 3,
      text: {
        ja: '第70条: 耐火建築物等でなく、柱 1 本の火熱で倒壊するおそれがあれば、その柱は 30 分の加熱に耐える構造とする。',
        en: 'Art. 70: unless the building is fire-resistive, a column whose loss in fire would bring it down withstands 30 minutes.',
      },
    },
  ],
});

export const steelJoints = topic({
  id: 'order-67',
  cite: '令第67条、第68条',
  title: { ja: '鉄骨の接合', en: 'Steel joints' },
  structures,
  documents: { ja: '構造詳細図（継手・仕口）', en: 'the details of splices and joints' },
  rules: [
    {
      keptIn: 'all',
      text: (part) => ({
        ja: `第67条第1項: 接合は高力ボルト、溶接、リベットまたは大臣認定による。ボルト接合は、軒の高さ 9 m 以下・張り間 13 m 以下・3,000 m² 以下${afterReform(part) ? 'か告示の基準に適合する場合' : 'の場合'}に限る。`,
        en:
          'Art. 67(1): high-strength bolts, welds, rivets or an approved method. Plain bolts serve only within 9 m eaves, ' +
          `13 m spans and 3,000 m²${afterReform(part) ? ", or the Minister's criteria" : ''}.`,
      }),
    },
    {
      keptIn: 'ultimate',
      text: {
        ja: '第67条: ボルトには戻り止めをし、継手・仕口は存在応力を伝える告示の構造か大臣認定とする。第68条: ボルトの中心距離は径の 2.5 倍以上、高力ボルトの孔は径 + 2 mm 以下（径 27 mm 以上は + 3 mm まで）。',
        en:
          "Art. 67: plain bolts are locked, and joints carry their forces by the Minister's methods or approval. Art. 68: bolts are " +
          '2.5 diameters apart, and holes for high-strength bolts at most 2 mm over (3 mm from 27 mm).',
      },
    },
    {
      keptIn: 'all',
      text: {
        ja: 'ボルトの孔は径 + 1 mm 以下（径 20 mm 以上は + 1.5 mm まで）。',
        en: 'Holes for plain bolts are at most 1 mm over (1.5 mm from 20 mm).',
      },
    },
  ],
});
