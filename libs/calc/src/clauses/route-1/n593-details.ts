import {
  clause,
  countedStoreys,
  directions,
  isConcrete,
  onRoutes,
  ROUTE_1,
  type DirectionScope,
} from '../../engine/index.js';
import type { Text } from '../../text.js';
import { hasSteelStorey, notAllTimber } from './n593-size.js';
import { NOTICE_593, predatesText } from './notice-593.js';
import { borrowsFromRoute2 } from './timber-over-rc.js';
import { WALLS_THAT_COUNT } from './wall-quantity.js';

const CONDITIONS: readonly (readonly [applies: (scope: DirectionScope) => boolean, question: Text])[] = [
  [
    hasSteelStorey,
    {
      ja: '筋かいの軸部が降伏するとき、端部と接合部が破断しないことを確認してください。厚さ 6 mm 以上の冷間成形角形鋼管の柱は、地震時応力の割増し（STKR 1.4、ロール成形 1.3、プレス成形 1.2。落とし込みでない内ダイアフラムは各 0.1 減）を確認してください。',
      en:
        'Confirm that brace ends and joints outlast the yielding brace. For cold-formed box columns of 6 mm or ' +
        'more, confirm the factor on seismic forces: STKR 1.4, rolled 1.3, pressed 1.2, each 0.1 less with an ' +
        'inner diaphragm that is not dropped in.',
    },
  ],
  [
    ({ route }) => route === '1-2' || route === '1-3',
    {
      ja: '薄板軽量形鋼造でなく、屋上を駐車場など積載荷重の大きな用途に供しないこと、局部座屈や接合部・柱脚の破断で耐力が急激に低下しないことを確認してください。',
      en: 'Confirm that it is not light-gauge steel, that the roof has no heavy use such as parking, and that no local buckling or failure of a joint or base brings a sudden loss of strength.',
    },
  ],
  [
    ({ route }) => route === '1-3',
    {
      ja: 'ルート 1-3 の条件は一部しか原文で確認できていません。第1号ハの各条件と照合してください。',
      en: 'Only part of the text of route 1-3 could be read. Check each condition of item 1(c).',
    },
  ],
  [
    borrowsFromRoute2,
    {
      ja: '木造の階が昭55建告第1791号第1（筋かいの応力割増し、割裂、接合部、塔状比 4 以下）に、CLT パネル工法の部分が平28国交告第611号第9に適合することを、構造計算書で確認してください。',
      en: 'Confirm in the calculation report that the timber meets notice 1791, part 1 (brace factor, splitting, joints, aspect ratio of at most 4), and any CLT notice 611, part 9.',
    },
  ],
  [
    (scope) => borrowsFromRoute2(scope) && predatesText(scope.design.at('codeDate').value ?? ''),
    {
      ja: '基準日は、確認した告示の原文より前です。木造と RC 造の併用の規定（第4号）が基準日に施行されていたことを確認してください。',
      en: 'The codeDate is before the text that was read. Confirm that item 4, on timber over RC, was in force on that day.',
    },
  ],
  [({ part }) => countedStoreys(part).some(isConcrete), WALLS_THAT_COUNT],
  [
    ({ design }) => (design.at('codeDate').value ?? '') >= '2014-04-01',
    {
      ja: '特定天井があれば、平25国交告第771号の基準への適合か大臣認定を確認してください。',
      en: "Confirm that any 特定天井 meets notice 771 of 2013 or has the Minister's approval.",
    },
  ],
];

const questionsFor = (scope: DirectionScope): Text[] =>
  CONDITIONS.filter(([applies]) => applies(scope)).map(([, question]) => question);

export const route1Details = clause({
  id: 'n593-details',
  cite: '平19国交告第593号第1号〜第4号',
  title: { ja: 'ルート1のその他の条件', en: 'Other conditions of route 1' },
  source: NOTICE_593,
  kind: 'manual',
  each: directions,
  applies: [
    onRoutes(...ROUTE_1),
    notAllTimber,
    {
      holds: (scope) => questionsFor(scope).length > 0,
      otherwise: { ja: '該当する条件がありません。', en: 'None of these conditions applies.' },
    },
  ],
  work(sheet, scope) {
    sheet.need(scope.part.field);
    if (scope.route === '1-3') sheet.restOnSecondary();
    for (const question of questionsFor(scope)) sheet.judge(question);
  },
});
