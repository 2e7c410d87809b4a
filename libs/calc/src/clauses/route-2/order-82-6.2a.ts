import {
  aboveGround,
  clause,
  countedStoreys,
  directions,
  isConcrete,
  onRoutes,
  partIn,
  ROUTE_2,
  storeysAndDirections,
  THE_ORDER,
  type Direction,
  type PartScope,
  type Sheet,
  type StoreyDirectionScope,
} from '../../engine/index.js';
import { borrowsFromRoute2 } from '../route-1/timber-over-rc.js';
import { maySplitAtPodium, podium } from './n1274-7.js';
import { driftForRs, workOutMeanStiffness } from './stiffness.js';

const CITE = '令第82条の6第2号イ';

/** Two programs differ in stiffness throughout, which a ratio of storeys would take for a soft one, or would hide. */
function judgeMixedOrigins(sheet: Sheet, part: PartScope, direction: Direction): void {
  const [storeys, drift] = [countedStoreys(part), driftForRs(part, direction)];
  const ours = storeys.filter(({ field }) => field.at(direction).at(drift).isAnalysed);
  if (ours.length === 0 || ours.length === storeys.length) return;
  const names = ours.map(({ subject }) => subject.storey).join(', ');
  sheet.judge({
    ja: `剛性率の算定に、申告された層間変位と解析による層間変位（${names}）が混在しています。比べてよいものか判断するか、どちらかに揃えてください。`,
    en: `Rs rests on declared drifts and on analysed ones (${names}) together. Judge whether they can be compared, or use one kind throughout.`,
  });
}

export const meanStiffness = clause({
  id: 'order-82-6.mean',
  cite: CITE,
  title: { ja: '層間変形角の逆数の平均', en: 'Mean inverse drift angle' },
  source: THE_ORDER,
  kind: 'figure',
  each: directions,
  applies: [onRoutes(...ROUTE_2, '3')],
  values: ['rsMean'],
  work(sheet, scope) {
    const { part, direction } = scope;
    workOutMeanStiffness(sheet, scope, countedStoreys(part));
    judgeMixedOrigins(sheet, part, direction);
  },
});

/** `withinPart` compares a storey only with those on its own side of a podium. */
export function workOutRs(sheet: Sheet, scope: StoreyDirectionScope, withinPart = false): void {
  const { field, storey, part, direction } = scope;
  sheet.read('delta', field.at(driftForRs(part, direction)));
  sheet.read('h', storey.field.at('heightM'));
  if (withinPart) {
    const alike = countedStoreys(part).filter((other) => isConcrete(other) === isConcrete(storey));
    workOutMeanStiffness(sheet, scope, alike);
  } else sheet.use(meanStiffness, partIn(part, direction), 'rsMean');
  sheet.let('rs', '1000 * h / delta');
  sheet.let('Rs', 'rs / rsMean');
}

const route2 = onRoutes(...ROUTE_2);

/** イ(5) and (6) of 告示第593号's timber over RC. */
const isThreeStoreyHybrid = (scope: StoreyDirectionScope): boolean =>
  borrowsFromRoute2(scope) && countedStoreys(scope.part).length === 3;

/** While it is unknown whether 告示第1274号第7号 is open, only what fails under it too may fail. */
const splitsAtPodium = (sheet: Sheet, scope: StoreyDirectionScope): boolean =>
  maySplitAtPodium(scope) && sheet.use(podium, partIn(scope.part, scope.direction), 'open') !== 0;

export const stiffnessRatio = clause({
  id: 'order-82-6.2a',
  cite: CITE,
  title: { ja: '剛性率', en: 'Stiffness ratio' },
  source: THE_ORDER,
  kind: 'check',
  each: storeysAndDirections,
  applies: [{ ...route2, holds: (scope) => route2.holds(scope) || isThreeStoreyHybrid(scope) }, aboveGround()],
  values: ['Rs'],
  work(sheet, scope) {
    workOutRs(sheet, scope, isThreeStoreyHybrid(scope) || splitsAtPodium(sheet, scope));
    sheet.require('Rs >= 0.6');
  },
});
