import { parseDesign } from '../../index.js';
import { aroundLimit, draft, near, resultOf, storey } from '../../testing/designs.js';

const withLoads = (loads, fields = {}, more = {}) =>
  draft('3', [storey('1F', { weightKN: undefined, loads, ...fields })], { part: { roof: { slopeDeg: 60 } }, ...more });
const dead = (item) => resultOf(withLoads({ dead: [{ name: 'a', ...item }] }), 'order-84/main/1F/@a');
function live(item, storeys = 10) {
  const design = withLoads({ live: [{ name: 'a', areaM2: 100, ...item }] });
  for (let floor = 2; floor <= storeys; floor++) design.parts[0].storeys.unshift(storey(`${floor}F`));
  return resultOf(design, 'order-85/main/1F/@a');
}
const stated = (floorNPerM2, frameNPerM2, seismicNPerM2) => ({ floorNPerM2, frameNPerM2, seismicNPerM2 });

describe('a dead load', () => {
  test.each([
    [{ type: 'roof-tile', areaM2: 100 }, 64],
    [{ type: 'roof-tile', planAreaM2: 100 }, 128],
    [{ type: 'slab-boards', areaM2: 100 }, 20],
    [{ type: 'slab-mortar-or-tile', thicknessCm: 3, areaM2: 100 }, 60],
    [{ type: 'timber-floor-beams', spanM: 4, areaM2: 100 }, 10],
    [{ type: 'timber-floor-beams', spanM: 4.01, areaM2: 100 }, 17],
    [{ type: 'timber-floor-beams', spanM: 8, areaM2: 100 }, 25],
    [{ type: 'timber-purlins', spanM: 2, areaM2: 100 }, 5],
    [{ unitNPerM2: 3600, areaM2: 100 }, 360],
    [{ volumeM3: 10, unitWeightKNPerM3: 24 }, 240],
    [{ weightKN: 7 }, 7],
  ])('%j weighs %d kN', (item, G) => {
    expect(dead(item)).toMatchObject({ status: 'computed', values: near({ G }) });
  });

  test.each([
    { type: 'timber-floor-beams', spanM: 8.01, areaM2: 1 },
    { type: 'slab-asphalt', areaM2: 1 },
    { volumeM3: 1 },
    {},
  ])('%j has no weight', (item) => {
    expect(dead(item).status).toBe('incomplete');
    expect(dead(item).values).not.toHaveProperty('G');
  });

  test.each([
    [[{ name: 'a', type: 'roof-tile', thicknessCm: 3 }], '[0].thicknessCm'],
    [[{ name: 'a', weightKN: 5, unitNPerM2: 100 }], '[0].weightKN'],
    [[{ name: 'a', unitNPerM2: 100, areaM2: 1, planAreaM2: 1 }], '[0].areaM2'],
    [[{ name: 'a' }, { name: 'a' }], '[1].name'],
  ])('%j is refused', (items, path) => {
    expect(parseDesign(withLoads({ dead: items })).faults).toMatchObject([
      { path: `parts[0].storeys[0].loads.dead${path}` },
    ]);
  });
});

describe('a live load', () => {
  test.each([
    [{ use: 'dwelling' }, 1800, 1300, 600, 'computed'],
    [{ use: 'office' }, 2900, 1800, 800, 'computed'],
    [{ use: 'classroom' }, 2300, 2100, 1100, 'computed'],
    [{ use: 'assembly-fixed-seats' }, 2900, 2600, 1600, 'computed'],
    [{ use: 'garage' }, 5400, 3900, 2000, 'computed'],
    [{ use: 'corridor', serves: 'classroom' }, 3500, 3200, 2100, 'computed'],
    [{ use: 'corridor', serves: 'office' }, 2900, 1800, 800, 'manual'],
    [{ use: 'balcony', schoolOrDepartmentStore: false }, 1800, 1300, 600, 'computed'],
    [{ use: 'balcony', schoolOrDepartmentStore: true }, 2900, 2400, 1300, 'computed'],
    [{ use: 'office', seismicNPerM2: 900 }, 2900, 1800, 900, 'computed'],
    [{ use: 'office', seismicNPerM2: 799 }, 2900, 1800, 799, 'manual'],
    [{ use: 'other', ...stated(900, 650, 300) }, 900, 650, 300, 'manual'],
  ])('%j is %i, %i and %i', (item, floor, frame, seismic, status) => {
    expect(live(item)).toMatchObject({ status, values: { floor, frame, seismic, P: seismic / 10 } });
  });

  test.each([
    [3899.9, 'fail'],
    [3900, 'manual'],
  ])('of %f in a commercial warehouse is %s', (floor, status) => {
    expect(live({ use: 'warehouse', ...stated(floor, 3900, 3900) }).status).toBe(status);
  });

  test.each([1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.6].map((factor, index) => [index + 1, factor]))(
    'on a column under %i floors counts %f',
    (floorsCarried, reduction) => {
      const values = near({ reduction, column: 1800 * reduction, P: 80 });
      expect(live({ use: 'office', floorsCarried }).values).toMatchObject(values);
    },
  );

  test.each(aroundLimit('fail', 'pass'))('reduced to %d of the least factor is %s', (factor, status) => {
    expect(live({ use: 'office', floorsCarried: 5, reduction: 0.8 * factor }).status).toBe(status);
  });

  test.each([
    [{}, 'use'],
    [{ use: 'corridor' }, 'serves'],
    [{ use: 'balcony' }, 'schoolOrDepartmentStore'],
  ])('%j asks for %s alone', (item, field) => {
    expect(live(item, 1)).toMatchObject({
      status: 'incomplete',
      missing: [`parts[0].storeys[0].loads.live[0].${field}`],
    });
  });

  test.each([
    [{ floorsCarried: 3 }, 'computed', undefined],
    [{ floorsCarried: 4 }, 'manual', true],
    [{ floorsCarried: 5 }, 'fail', undefined],
    [{ reduction: 0.85 }, 'incomplete', undefined],
    [{ reduction: 0.84 }, 'fail', undefined],
    [{ frameNPerM2: 1799 }, 'manual', true],
  ])('with %j in three storeys is %s', (item, status, alert) => {
    const result = live({ use: 'office', ...item }, 3);
    expect([result.status, result.alert]).toEqual([status, alert]);
  });

  test('is never reduced in a hall', () => {
    expect(live({ use: 'assembly', floorsCarried: 9 }).values.column).toBe(3200);
    expect(live({ use: 'assembly-fixed-seats', floorsCarried: 9, reduction: 0.95 }).status).toBe('fail');
  });
});

describe('the take-down', () => {
  const loads = {
    dead: [
      { name: 'slab', unitNPerM2: 3600, areaM2: 100 },
      { name: 'frame', weightKN: 140 },
    ],
    live: [{ name: 'office', use: 'office', areaM2: 100 }],
  };

  test.each([
    [undefined, 580, 'computed'],
    [600, 600, 'computed'],
    [400, 580, 'manual'],
  ])('beside a weightKN of %s gives the earthquake %i kN', (weightKN, W, status) => {
    const design = withLoads(loads, { weightKN });
    expect(resultOf(design, 'order-88.take-down/main/1F')).toMatchObject({ status, values: { G: 500, P: 80 } });
    expect(resultOf(design, 'order-88.1/main/1F/x').values).toMatchObject(near({ W, Qi: 0.2 * W }));
  });

  test('gives the weight of a basement', () => {
    const design = draft('3', [storey('1F'), storey('B', { kind: 'basement', depthM: 4, weightKN: undefined, loads })]);
    expect(resultOf(design, 'order-88.4/main/B/x').values).toMatchObject(near({ Qi: 200 + 0.09 * 580 }));
  });

  test('is whole only by the judgement of a person, and incomplete where a storey has none', () => {
    expect(resultOf(withLoads(loads), 'order-84/main').status).toBe('manual');
    expect(resultOf(draft('3'), 'order-85/main')).toMatchObject({
      status: 'incomplete',
      missing: ['parts[0].storeys[0].loads.live'],
    });
  });

  test('with a gap gives no storey shear, whatever the evidence', () => {
    const evidence = [{ clauses: ['order-84', 'order-85'], document: 'a.pdf' }];
    const design = withLoads({ ...loads, dead: [{ name: 'slab', unitNPerM2: 3600 }] }, { weightKN: 900 }, { evidence });
    expect(resultOf(design, 'order-88.1/main/1F/x')).toMatchObject({
      status: 'incomplete',
      missing: ['parts[0].storeys[0].loads.dead[0].areaM2'],
    });
  });
});

test('earth and water pressure are asked about where there is a basement', () => {
  const site = { snow: { depthCm: 30 }, wind: { roughness: 3 } };
  const question = (...more) => resultOf(draft('3', [storey('1F'), ...more], { site }), 'order-83/main').reason.en;
  expect(question()).not.toContain('basement');
  expect(question(storey('B', { kind: 'basement' }))).toContain('basement');
  expect(resultOf(draft('3'), 'order-83/main').missing).toEqual(['site.snow.depthCm', 'site.wind.roughness']);
});
