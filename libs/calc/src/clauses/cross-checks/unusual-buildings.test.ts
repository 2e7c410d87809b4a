import { calculated, draft, storey } from '../../testing/designs.js';

const HEAVY_SNOW = {
  prefecture: '北海道',
  municipality: '札幌市',
  snow: { depthCm: 100, unitLoadNPerM2Cm: 30, heavyArea: true },
};

/** Each storey is its structure, height, weight and snow, from the top down. */
function alertsOf(levels, [floorAreaM2, buildingAreaM2], { roof = {}, site = {} } = {}, factor = 1) {
  const storeys = levels.map(([structure, heightM, weight, snowKN], index) =>
    storey(`${levels.length - index}F`, {
      structure,
      heightM,
      weightKN: factor * weight,
      snowKN: snowKN && factor * snowKN,
    }),
  );
  const part = { floorAreaM2, buildingAreaM2, roof: { slopeDeg: 10, ...roof } };
  return calculated(draft('3', storeys, { part, site })).results.flatMap(({ alert, clause }) => (alert ? clause : []));
}

// Each row ends with a factor on its weights that no such building has.
test.each([
  [
    'a gymnasium of steel over RC',
    [
      ['steel', 5.5, 1300],
      ['rc', 4.5, 4800],
    ],
    [1150, 1020],
    {},
    0.5,
  ],
  ['an RC hall under a light roof', [['rc', 8.4, 4600]], [900, 920], { roof: { concreteSlab: false } }, 0.7],
  [
    'a factory with a mezzanine',
    [
      ['steel', 4, 1050],
      ['steel', 4, 1500],
    ],
    [1680, 1440],
    {},
    0.4,
  ],
  [
    'two steel storeys under a folded-plate roof',
    [
      ['steel', 3.2, 220],
      ['steel', 3.4, 850],
    ],
    [400, 200],
    {},
    0.65,
  ],
  ['a pencil building', Array(10).fill(['rc', 3, 1000]), [480, 58], {}, 1.2],
  [
    'a house with a small upper floor',
    [
      ['timber', 2.7, 28, 62],
      ['timber', 2.9, 150, 330],
    ],
    [135, 125],
    { site: HEAVY_SNOW },
    0.7,
  ],
])('%s raises no alert until its weights are wrong', (_, levels, areas, more, factor) => {
  expect(alertsOf(levels, areas, more)).toEqual([]);
  expect(alertsOf(levels, areas, more, factor)).toEqual(['cross-weight']);
});
