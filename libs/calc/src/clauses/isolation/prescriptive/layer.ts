import { isBearing } from '../../../design/isolation.js';
import { clause, countedStoreys, holds, isConcrete, parts, type PartScope, type Sheet } from '../../../engine/index.js';
import { holdWithin, type Bound } from '../../cross-checks/bounds.js';
import { readSizes } from '../../cross-checks/sizes.js';
import type { Text } from '../../../text.js';
import { bendsBefore, drawLayer, layerForce } from '../layer/curve.js';
import { workOutDesignLimit } from '../layer/design-limit.js';
import { loopArea, readLayer, total, type Layer } from '../layer/devices.js';
import { workOutDamping, workOutForce, workOutTs } from '../layer/linearise.js';
import { byPrescription, cite, layerOf, NOTICE_2009 } from '../notice.js';

// 第4第1号ニ to ト.

export const PRESCRIBED = {
  partOf: 'n2009-4',
  source: NOTICE_2009,
  kind: 'check',
  acceptsEvidence: true,
  each: parts,
  applies: [byPrescription],
} as const;

export const designLimit = clause({
  ...PRESCRIBED,
  id: 'n2009-4.1d',
  cite: cite('第4第1号ニ、第6第2項第4号'),
  title: { ja: '免震層の設計限界変位', en: 'Design limit of the layer' },
  values: ['deltaS'],
  work(sheet, part) {
    workOutDesignLimit(sheet, part);
    sheet.require('deltaS >= 0.35');
  },
});

const MEAN_FLOOR: Bound = {
  symbol: 'floor',
  side: 'most',
  unit: 'm²',
  figure: { ja: '支承材 1 基あたりの各階の平均床面積', en: "storeys' mean floor area for each bearing" },
  limit: { ja: '1 基あたりの建築面積の制限値', en: 'the limit on the building area for each' },
};

export const areaPerBearing = clause({
  ...PRESCRIBED,
  id: 'n2009-4.1e',
  cite: cite('第4第1号ホ'),
  title: { ja: '支承材 1 基あたりの建築面積', en: 'Building area for each bearing' },
  values: ['area'],
  work(sheet, part) {
    const list = layerOf(part).at('devices');
    let bearings = sheet.need(list) ? 0 : NaN;
    for (const device of list.items()) {
      const type = sheet.need(device.at('type'));
      if (!type) bearings = NaN;
      else if (isBearing(type)) bearings += sheet.need(device.at('count')) ?? NaN;
    }
    sheet.enter('n', bearings, { ja: '支承材の総数', en: 'number of bearings' });
    const footprint = sheet.read('A', part.field.at('buildingAreaM2'));
    sheet.let('area', 'A / n', 'm²');
    sheet.require('area <= 15');
    if (!Number.isNaN(footprint)) return;
    const { floorArea, storeys } = readSizes(sheet, part);
    holdWithin(sheet, MEAN_FLOOR, { value: floorArea / storeys.length / bearings, limit: 15 });
  },
});

const COLUMNS = ['qyLeast', 'qyMost', 'qsLeast', 'qsMost'] as const;

function rowFor(part: PartScope): readonly [cells: readonly number[], note: Text] {
  const storeys = countedStoreys(part);
  const light = !storeys.some(isConcrete);
  if (light && storeys.length === 1)
    return [[0.22, 0.36, 0.72, 1.09], { ja: '軽量な平家建て', en: 'light, one storey' }];
  if (light && storeys.length === 2)
    return [[0.29, 0.49, 0.98, 1.47], { ja: '軽量な二階建て', en: 'light, two storeys' }];
  return [[0.34, 0.58, 1.17, 1.75], { ja: 'その他の建築物', en: 'any other building' }];
}

/** Devices that yield apart give the layer no single yield point. It passes only if the first and the last both do. */
function checkYield(sheet: Sheet, layer: Layer, deltaS: number, [least = NaN, most = NaN]: readonly number[]): void {
  const bends = bendsBefore(layer, deltaS);
  if (bends.length === 0 && Number.isFinite(layerForce(layer, deltaS))) {
    const reason = {
      ja: '設計限界変位までに降伏する材料がありません。',
      en: 'No device yields before the design limit.',
    };
    if (layer.fluids.length > 0) sheet.judge(reason);
    else sheet.fail(reason);
    return;
  }
  const [first = NaN, last = first] = [bends[0], bends.at(-1)];
  sheet.enter(
    'Ffirst',
    layerForce(layer, first),
    { ja: '最初の材料の降伏時', en: 'when the first device yields' },
    'kN',
  );
  sheet.enter('Fy', layerForce(layer, last), { ja: 'すべての材料の降伏時', en: 'when the last device yields' }, 'kN');
  const [lower, upper] = [sheet.let('qFirst', 'Ffirst / A', 'kN/m²'), sheet.let('qy', 'Fy / A', 'kN/m²')];
  sheet.require('qy >= qyLeast');
  sheet.require('qFirst <= qyMost');
  if (holds(lower, '<', least) || holds(upper, '>', most)) {
    sheet.judge({
      ja: '材料ごとに降伏変位が異なり、どの時点を免震層の降伏とするかで結果が変わります。降伏点を判断してください。',
      en: 'The devices yield apart, and the outcome depends on which point counts as the yield of the layer. Judge that.',
    });
  }
}

export const forceTable = clause({
  ...PRESCRIBED,
  id: 'n2009-4.1f',
  cite: cite('第4第1号ヘ'),
  title: { ja: '建築面積あたりの免震層の水平力', en: 'Force of the layer for its building area' },
  values: ['deltaS', 'qy', 'qs'],
  work(sheet, part) {
    const deltaS = sheet.use(designLimit, part, 'deltaS');
    const layer = readLayer(sheet, part);
    sheet.read('A', part.field.at('buildingAreaM2'));
    sheet.need(part.field.at('storeys'));
    const [cells, note] = rowFor(part);
    COLUMNS.forEach((symbol, index) => sheet.enter(symbol, cells[index] ?? NaN, note, 'kN/m²'));
    checkYield(sheet, layer, deltaS, cells);
    workOutForce(sheet, layer, deltaS);
    sheet.let('qs', 'Fs / A', 'kN/m²');
    sheet.require('qs >= qsLeast');
    sheet.require('qs <= qsMost');
    if (layer.fluids.length > 0) {
      sheet.judge({
        ja: '流体系の減衰材の力は合計に含めていません。その扱いを判断してください。',
        en: 'The force of the fluid dampers is not in these sums. Judge whether it should be.',
      });
    }
    drawLayer(sheet, layer, { deltaS });
  },
});

/**
 * 第4 does not say how to find the damping. 第6 takes 0.8 of the loops and leaves out restorers; the usual definition
 * takes the whole layer as it is. Only what meets both passes, and only what meets neither fails.
 */
export const leastDamping = clause({
  ...PRESCRIBED,
  id: 'n2009-4.1g',
  cite: cite('第4第1号ト'),
  title: { ja: '免震層の等価粘性減衰定数', en: 'Equivalent damping of the layer' },
  values: ['hd', 'hv', 'h', 'hLayer'],
  work(sheet, part) {
    const deltaS = sheet.use(designLimit, part, 'deltaS');
    const layer = readLayer(sheet, part);
    workOutForce(sheet, layer, deltaS);
    if (layer.fluids.length > 0) workOutTs(sheet, part);
    workOutDamping(sheet, layer, deltaS);
    const loops = total(layer.solids, (solid) => loopArea(solid, deltaS));
    sheet.enter('dWall', loops, { ja: '免震層全体の履歴面積', en: 'loop area of the whole layer' }, 'kN·m');
    const readings = [sheet.let('h', 'hd + hv'), sheet.let('hLayer', 'dWall / (2 * pi * Fs * deltaS) + hv')];
    sheet.require('max(h, hLayer) >= 0.2');
    if (holds(Math.max(...readings), '>=', 0.2) && holds(Math.min(...readings), '<', 0.2)) {
      sheet.judge({
        ja: '第6の式による値（h）と免震層全体の履歴による値（hLayer）の一方だけが 20 % 以上です。どちらによるか判断してください。',
        en: 'Only one of the damping by part 6 (h) and that of the whole layer (hLayer) reaches 20 %. Judge which applies.',
      });
    }
  },
});
