import { times } from './measure.js';

const STOREYS = 10;

/** A block of flats in reinforced concrete on route 3: frames in x, walls in y. No two numbers give the same results. */
export function tenStoreys(number: number): object {
  const storeys = times(STOREYS, (above) => {
    const vary = (figure: number): number => Number((figure * (1 + 0.04 * Math.sin(number + above))).toFixed(3));
    const ultimateKN = vary(4200 * (above + 1) ** 0.7);
    const common = { eccentricityRatio: vary(0.05), frameRank: 'A' };
    return {
      name: `${STOREYS - above}F`,
      structure: 'rc',
      heightM: above === STOREYS - 1 ? 4 : 3,
      weightKN: vary(5200 + 100 * above),
      x: { ...common, driftMm: vary(3.8), ultimateWallShare: 0, ultimateKN },
      y: { ...common, driftMm: vary(1.6), wallRank: 'A', ultimateWallShare: 0.6, ultimateKN: 1.5 * ultimateKN },
    };
  });
  const areas = { floorAreaM2: 4200, buildingAreaM2: 420, widthM: { x: 30, y: 14 } };
  const heights = { heightM: 31, eavesHeightM: 30.5, roof: { slopeDeg: 1 } };
  return {
    format: 'shinsa-design/1',
    name: `(仮称)見本共同住宅 第${number}案`,
    codeDate: '2026-04-01',
    site: { prefecture: '東京都', municipality: '新宿区', soilClass: 2, wind: { roughness: 3 }, snow: { depthCm: 30 } },
    parts: [{ name: '本棟', ...heights, ...areas, route: { x: '3', y: '3' }, storeys }],
  };
}

export const submissionOf = (number: number): string => JSON.stringify({ design: tenStoreys(number) });
