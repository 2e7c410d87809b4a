import { floorNumberOf } from '../../design/storey.js';
import { ADVICE, clause, countedStoreys, parts, type PartScope, type Sheet } from '../../engine/index.js';
import {
  greatestHeight,
  greatestOverRoof,
  highestRoofLevel,
  leastHeight,
  lowestRoofLevel,
} from '../classification/height.js';
import { holdWithin, type Bound } from './bounds.js';
import { stated } from './sizes.js';

const HEIGHT = { unit: 'm', figure: { ja: '建築物の高さ', en: 'height' } };
const EAVES = { unit: 'm', figure: { ja: '軒の高さ', en: 'eaves height' } };
const UNDER_STOREYS = {
  side: 'least',
  limit: { ja: '階高の合計から見込まれる最小値', en: 'the least that the storey heights allow' },
  hint: {
    ja: '高さが過小か、階高が過大（層間変形角が過小）です。',
    en: 'Either it is understated, or the storeys are overstated, which lowers their drift angles.',
  },
} as const;
const OVER_STOREYS = {
  side: 'most',
  limit: { ja: '階高の合計と屋根から見込まれる最大値', en: 'the most that the storeys and the roof explain' },
  hint: {
    ja: '高さが過大か、入力されていない階があるか、地上階が地階として入力されています。',
    en: 'It is overstated, or a storey is missing or is entered as a basement.',
  },
} as const;

const ROOF: Bound = {
  symbol: 'roof',
  side: 'most',
  unit: 'm',
  figure: { ja: '建築物の高さと軒の高さの差', en: 'height above the eaves' },
  limit: {
    ja: '屋根勾配・パラペット・塔屋で説明できる値',
    en: "what the roof's slope, a parapet or a penthouse explains",
  },
};

const STEEP_ROOF: Bound = {
  ...ROOF,
  symbol: 'rise',
  side: 'least',
  limit: { ja: '勾配が 45 度を超える屋根で見込まれる最小値', en: 'the least of a roof steeper than 45°' },
  hint: { ja: '勾配が過大だと、積雪荷重が過小になります。', en: 'Too steep a slope lowers the snow load.' },
};

/** In metres: the eaves are measured to the top of the wall, which may rise past the roof's beams. */
const WALL_TOP = 1;

/** Under this slope, in degrees, no part of a storey lies within the roof. */
const FLAT = 5;

/** One storey of many can hide within the allowances on the height, but not from the numbers of the others. */
function compareNames(sheet: Sheet, part: PartScope): void {
  const names = countedStoreys(part).map(({ subject }) => subject.storey ?? '');
  const highest = names.find((name) => floorNumberOf(name) > names.length);
  if (highest === undefined) return;
  sheet.alert({
    ja: `${highest} がありますが、入力された地上階の数は ${names.length} です。抜けている階や、地階とされた階がないか確認してください。`,
    en: `There is a ${highest}, yet the storeys above ground number ${names.length}. Is one missing, or entered as a basement?`,
  });
}

export const crossHeight = clause({
  ...ADVICE,
  id: 'cross-height',
  title: { ja: '高さと階高の整合', en: 'Heights against the storeys' },
  each: parts,
  applies: [],
  work(sheet, part) {
    const { field } = part;
    for (const storey of part.storeys) sheet.need(storey.field.at('heightM'));
    const [h, eaves] = [stated(sheet, field.at('heightM')), stated(sheet, field.at('eavesHeightM'))];
    const slope = stated(sheet, field.at('roof').at('slopeDeg'));
    const withinRoof = slope < FLAT ? 0 : Math.min(h - eaves, countedStoreys(part)[0]?.field.value?.heightM ?? 0);
    holdWithin(sheet, { ...HEIGHT, ...UNDER_STOREYS, symbol: 'h' }, { value: h, limit: leastHeight(part) });
    holdWithin(sheet, { ...HEIGHT, ...OVER_STOREYS, symbol: 'top' }, { value: h, limit: greatestHeight(part) });
    const [low, high] = [lowestRoofLevel(part) - withinRoof, highestRoofLevel(part) + WALL_TOP];
    holdWithin(sheet, { ...EAVES, ...UNDER_STOREYS, symbol: 'eaves' }, { value: eaves, limit: low });
    holdWithin(sheet, { ...EAVES, ...OVER_STOREYS, symbol: 'wall' }, { value: eaves, limit: high });
    holdWithin(sheet, ROOF, { value: h - eaves, limit: greatestOverRoof(part) + WALL_TOP });
    if (slope > 45) holdWithin(sheet, STEEP_ROOF, { value: h - eaves, limit: 1.5 });
    compareNames(sheet, part);
  },
});
