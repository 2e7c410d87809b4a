import { draft, resultOf, stack } from '../../testing/designs.js';

const on = (site, { part = {}, route = '3', structures = 'rc', ...top } = {}) =>
  draft(route, stack(structures), { site, part, ...top });

function outcome(design, id) {
  const { status, alert } = resultOf(design, id);
  return alert ? 'alert' : status;
}

describe('the soil class', () => {
  test.each([1, 2, 3])('%d is a routine question that shows it and names the survey', (soilClass) => {
    const design = on({ soilClass });
    expect(outcome(design, 'n1793-2.soil')).toBe('manual');
    expect(resultOf(design, 'n1793-2.soil').reason.en).toMatch(new RegExp(`declared as ${soilClass}.*soil survey`));
  });

  const layer = (bedrockDepthM) => ({ route: 'diagnosis', part: { diagnosis: { vsMPerS: 200, bedrockDepthM } } });
  test.each([
    [{ soilClass: 2, softGroundArea: true }, {}, 'alert'],
    [{ soilClass: 2, softGroundArea: true }, { route: 'prescriptive' }, 'alert'],
    [{ soilClass: 3, softGroundArea: true }, {}, 'manual'],
    [{ soilClass: 2 }, { route: 'prescriptive' }, 'not_applicable'],
    [{ soilClass: 1 }, { part: { foundation: { soil: 'clay' } } }, 'alert'],
    [{ soilClass: 1 }, { part: { foundation: { soil: 'rock' } } }, 'manual'],
    [{ soilClass: 1 }, { part: { foundation: { liquefaction: true } } }, 'alert'],
    [{ soilClass: 1 }, { part: { foundation: { liquefaction: true, type: 'piles' } } }, 'manual'],
    [{ soilClass: 1 }, layer(15), 'manual'],
    [{ soilClass: 1 }, layer(16), 'alert'],
    [{ soilClass: 2 }, layer(50), 'manual'],
    [{ soilClass: 2 }, layer(51), 'alert'],
  ])('%j with %j is %s', (site, rest, expected) => {
    expect(outcome(on(site, rest), 'n1793-2.soil')).toBe(expected);
  });
});

test.each([
  [4, 3, 'manual'],
  [3, 13.1, 'manual'],
  [3, 13, 'not_applicable'],
  [2, 40, 'not_applicable'],
])('roughness %d at %d m is %s', (roughness, heightM, expected) => {
  expect(outcome(on({ wind: { roughness } }, { part: { heightM } }), 'n1454-roughness')).toBe(expected);
});

test.each([
  [undefined, {}, 'manual'],
  [[], {}, 'manual'],
  [[], { route: 'limit-strength' }, 'manual'],
  [undefined, { route: 'limit-strength' }, 'not_applicable'],
  [[], { part: { debrisWalls: [{ name: 'W', force: 'shearKN' }] } }, 'alert'],
  [undefined, { part: { provisos: { debrisExemption: { reason: '塀' } } } }, 'alert'],
  [['landslide'], { part: { provisos: { debrisExemption: { reason: '塀' } } } }, 'manual'],
])('debris hazards of %j with %j are %s', (debrisHazards, rest, expected) => {
  expect(outcome(on({ debrisHazards }, rest), 'order-80-3.zone')).toBe(expected);
});

describe('Shizuoka', () => {
  const place = { prefecture: '静岡', municipality: '浜松市' };

  test.each([
    [{ z: 1.19 }, {}, 'alert'],
    [{ z: undefined }, {}, 'alert'],
    [{ z: 1, municipality: undefined }, { codeDate: '2017-10-01' }, 'alert'],
    [{ z: 1 }, { codeDate: '2017-09-30' }, 'not_applicable'],
    [{ z: 1.2 }, {}, 'pass'],
    [{}, { route: 'prescriptive', structures: 'timber' }, 'manual'],
    [{}, { route: 'prescriptive' }, 'manual'],
  ])('with %j and %j is %s', (site, rest, expected) => {
    expect(outcome(on({ ...place, ...site }, rest), 'local-shizuoka')).toBe(expected);
  });

  test("leaves the notice's own Z alone", () => {
    expect(resultOf(on(place), 'n1793-1')).toMatchObject({ status: 'pass', values: { Z: 1 } });
  });
});

test.each([
  ['福岡市', 0.8, 'manual'],
  ['福岡市', 1, 'pass'],
  ['久留米市', 0.8, 'not_applicable'],
])("Fukuoka City's rule in %s with Z %d is %s", (municipality, z, expected) => {
  expect(outcome(on({ prefecture: '福岡県', municipality, z }), 'local-fukuoka')).toBe(expected);
});

describe('snow', () => {
  test.each([
    ['東京都', '新宿区', 99, false, 'manual'],
    ['東京都', '新宿区', 100, false, 'alert'],
    ['東京都', '新宿区', 30, true, 'manual'],
    ['東京都', '新宿区', 29, true, 'alert'],
    ['沖縄県', '那覇市', 0, false, 'manual'],
    ['北海道', '札幌市', 70, true, 'manual'],
    ['北海道', '札幌市', 69, true, 'alert'],
    ['北海道', '札幌市', 90, false, 'alert'],
    ['北海道', '釧路市', 60, false, 'manual'],
    ['富山県', '富山市', 99, false, 'alert'],
    ['新潟県', '新潟市', 30, false, 'alert'],
    ['岐阜県', '岐阜市', 30, false, 'manual'],
  ])('in %s%s, %d cm with heavyArea %s is %s', (prefecture, municipality, depthCm, heavyArea, expected) => {
    expect(outcome(on({ prefecture, municipality, snow: { depthCm, heavyArea } }), 'order-86.3')).toBe(expected);
  });

  test('leaving out the place is said to switch the local comparisons off', () => {
    const design = on({ prefecture: undefined, municipality: undefined });
    expect(resultOf(design, 'order-86.3').reason.en).toContain('With no place given');
  });

  test('whatever relieves the roof is shown to a person', () => {
    const part = { roof: { slopeDeg: 2, lengthM: 9, concreteSlab: true } };
    const { reason } = resultOf(on({ snow: { depthCm: 30 } }, { structures: 'steel', part }), 'order-86.5/main');
    expect(reason.en).toContain('a slope of 2°, no snow guards, 9 m from ridge to eaves, a concrete slab');
  });

  test('a local shape factor over 1 is not lost to snow guards', () => {
    const part = { roof: { snowGuards: true }, provisos: { localRoofShape: { mub: 1.2, reason: '細則' } } };
    expect(resultOf(on({ snow: { depthCm: 30 } }, { part }), 'order-86/main').values.S).toBeCloseTo(720);
  });
});
