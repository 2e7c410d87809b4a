import {
  clause,
  countedStoreys,
  directions,
  holds,
  isConcrete,
  onRoutes,
  primary,
  when,
  type DirectionScope,
  type PartScope,
} from '../../engine/index.js';
import { REFORM_DAY } from '../classification/size-class.js';
import { NOTICE_976_DAY } from '../route-1/notice-593.js';
import { supportedWeight } from '../seismic/weight.js';
import { workOutMeanStiffness } from './stiffness.js';

/** イ: timber or steel over concrete, in at least a quarter of the 階数, which counts basements. */
function standsOnPodium(part: PartScope): boolean {
  const storeys = countedStoreys(part);
  const upper = storeys.findIndex(isConcrete);
  const all = part.storeys.filter(({ kind }) => kind !== 'penthouse').length;
  return upper > 0 && storeys.slice(upper).every(isConcrete) && 4 * upper >= all;
}

/** At first the item served only the mixed buildings of 令第36条の2第4号. */
function isServed({ field, design, storeys }: PartScope): boolean {
  const day = design.at('codeDate').value ?? '';
  const tall = holds(field.at('heightM').value ?? NaN, '>', 16);
  return (
    day >= NOTICE_976_DAY || (day >= REFORM_DAY && (tall || storeys.filter(({ kind }) => kind === 'above').length > 3))
  );
}

/** ロ(2) leaves out 告示第1791号第3第2号, which is route 2-2. */
export const maySplitAtPodium = ({ part, route }: DirectionScope): boolean =>
  route === '2-1' && standsOnPodium(part) && isServed(part);

/** `open` is 1 where Rs is taken within the upper and the lower part. Where it is 0, the ordinary rule stands. */
export const podium = clause({
  id: 'n1274-7',
  cite: '平19国交告第1274号第7号',
  title: { ja: '上層部分と下層部分に分けた剛性率の適用条件', en: 'Conditions for taking Rs above and below a podium' },
  source: primary('2025-10-28'),
  inForce: { from: REFORM_DAY },
  kind: 'figure',
  each: directions,
  applies: [
    onRoutes('2-1'),
    when(
      maySplitAtPodium,
      '上層部分（階数の 1/4 以上）を木造・鉄骨造、下層部分をコンクリート系とした、同号の対象建築物ではありません。',
      'This is not a building that the item serves, with timber or steel in the top quarter or more of its storeys over concrete.',
    ),
  ],
  values: ['stiffness', 'alpha_i', 'open'],
  work(sheet, scope) {
    const storeys = countedStoreys(scope.part);
    const [upper, lower] = [storeys.filter((storey) => !isConcrete(storey)), storeys.filter(isConcrete)];
    workOutMeanStiffness(sheet, scope, upper, 'Upper');
    workOutMeanStiffness(sheet, scope, lower, 'Lower');
    const stiffness = sheet.let('stiffness', 'rsMeanLower / rsMeanUpper');
    const [lowestUpper, first] = [upper.at(-1), lower.at(-1)];
    if (!lowestUpper || !first) throw new Error('A podium has storeys above it.');
    if (holds(stiffness, '<', 15)) {
      sheet.enter('open', 0, {
        ja: '下層部分の剛性が上層部分の 15 倍未満',
        en: 'the podium is under 15 times as stiff',
      });
      return;
    }
    sheet.use(supportedWeight, lowestUpper, 'W');
    sheet.use(supportedWeight, first, 'W', 'Wtotal');
    // The copy of ロ(6) has lost its symbol. Of those in 告示第1793号第3, only αi can be under 0.25.
    const share = sheet.let('alpha_i', 'W / Wtotal');
    if (holds(share, '<', 0.25)) sheet.enter('open', 0, { ja: 'αi が 0.25 未満', en: 'αi is under 0.25' });
    else {
      const met = { ja: '剛性比 15 以上、αi 0.25 以上', en: 'at least 15 times as stiff, and αi at least 0.25' };
      sheet.enter('open', Number.isNaN(stiffness + share) ? NaN : 1, met);
    }
  },
});
