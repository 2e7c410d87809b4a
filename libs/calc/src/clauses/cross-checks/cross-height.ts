import { clause, countedStoreys, parts } from '../../engine/index.js';
import {
  greatestHeight,
  greatestOverRoof,
  highestRoofLevel,
  leastHeight,
  lowestRoofLevel,
} from '../classification/height.js';
import { ADVICE, holdWithin, type Bound } from './bounds.js';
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

/** In metres: the eaves are measured to the top of the wall, which may rise past the roof's beams. */
const WALL_TOP = 1;

/** Under this slope, in degrees, no part of a storey lies within the roof. */
const FLAT = 5;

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
    const flat = stated(sheet, field.at('roof').at('slopeDeg')) < FLAT;
    const withinRoof = flat ? 0 : Math.min(h - eaves, countedStoreys(part)[0]?.field.value?.heightM ?? 0);
    holdWithin(sheet, { ...HEIGHT, ...UNDER_STOREYS, symbol: 'h' }, { value: h, limit: leastHeight(part) });
    holdWithin(sheet, { ...HEIGHT, ...OVER_STOREYS, symbol: 'top' }, { value: h, limit: greatestHeight(part) });
    const [low, high] = [lowestRoofLevel(part) - withinRoof, highestRoofLevel(part) + WALL_TOP];
    holdWithin(sheet, { ...EAVES, ...UNDER_STOREYS, symbol: 'eaves' }, { value: eaves, limit: low });
    holdWithin(sheet, { ...EAVES, ...OVER_STOREYS, symbol: 'wall' }, { value: eaves, limit: high });
    holdWithin(sheet, ROOF, { value: h - eaves, limit: greatestOverRoof(part) + WALL_TOP });
  },
});
