import type { Text } from '../../text.js';
import {
  clause,
  countedStoreys,
  holds,
  isAmong,
  NEW_BUILDING_ROUTES,
  onRoutes,
  parts,
  ROUTE_1,
  ROUTE_2,
  THE_ORDER,
  type PartScope,
} from '../../engine/index.js';
import { regimeOf, type Regime } from '../prescriptive/regime.js';
import { afterReform, constructionOf } from './size-class.js';

const BINDING: Readonly<Record<Regime, Text>> = {
  all: {
    ja: '仕様規定（令第3章第1節〜第7節の2）のすべてが適用されます。',
    en: 'All the prescriptive rules bind (Order, chapter 3, sections 1 to 7-2).',
  },
  ultimate: {
    ja: '令第36条第2項第1号が除くものを除き、仕様規定が適用されます。',
    en: 'The prescriptive rules bind, less those that Order article 36(2)(i) sets aside.',
  },
  durability: {
    ja: '仕様規定のうち、耐久性等関係規定だけが適用されます。',
    en: 'Of the prescriptive rules, only the durability provisions (耐久性等関係規定) bind.',
  },
};

const OTHER_METHODS: Text = {
  ja: '項目別の確認事項にない構造（組積造、補強コンクリートブロック造とその塀、無筋コンクリート造、壁式・枠組壁工法・デッキプレート版など令第80条の2の構造方法）があれば、その規定への適合を構造図で確認してください。',
  en:
    'Look in the drawings for what the checklists do not cover, and confirm its rules: masonry, concrete block and its fences, ' +
    'plain concrete, and the special methods of article 80-2, such as wall structures, 2×4 and deck slabs.',
};

/** A certified program brings route 1 under 適判, and closes the waiver on route 2. */
const programMatters = ({ routes, field }: PartScope): boolean =>
  !field.value?.certifiedProgram && routes.every((route) => isAmong(route, [...ROUTE_1, ...ROUTE_2]));

const NO_CERTIFIED_PROGRAM: Text = {
  ja: '大臣認定プログラムは使っていないものとしています（certifiedProgram）。確認申請書の記載と照合してください。',
  en: 'No certified program is taken to have been used (certifiedProgram). Compare that with the application form.',
};

/** Timber that the reform moved from route 2 to route 1 took on a rule of balance in its place. */
const isTallTimberOnRoute1 = (part: PartScope): boolean =>
  afterReform(part) &&
  part.routes.includes('1') &&
  constructionOf(part) === 'timber' &&
  countedStoreys(part).length === 3 &&
  holds(part.field.at('heightM').value ?? NaN, '>', 13);

export const prescriptiveRules = clause({
  id: 'order-36',
  cite: '法第20条、令第36条',
  title: { ja: '仕様規定', en: 'Prescriptive rules' },
  source: THE_ORDER,
  kind: 'manual',
  each: parts,
  applies: [onRoutes(...NEW_BUILDING_ROUTES)],
  work(sheet, part) {
    sheet.need(part.field);
    sheet.judge(BINDING[regimeOf(part)]);
    sheet.judge(OTHER_METHODS);
    if (programMatters(part)) sheet.judge(NO_CERTIFIED_PROGRAM);
    if (isTallTimberOnRoute1(part)) {
      sheet.judge({
        ja: '高さ 13 m 超の 3 階建て木造です。壁量充足率比または剛性率が 0.6 以上であること（昭56建告第1100号第5）も確認してください。',
        en: 'For three timber storeys over 13 m, confirm too a wall sufficiency ratio or Rs of at least 0.6 (notice 1100, part 5).',
      });
    }
  },
});
