import fc from 'fast-check';
import { valueAt, keysOf } from '../data.js';
import { readData, readDesign } from '../index.js';
import { designIn } from '../testing/samples.js';
import { convert, unitNamed } from './units.js';

const storey = (name) => ({ name, structure: 'rc', heightM: 3.5, x: {}, massCentreM: {} });
const design = (names = ['1F']) => ({
  format: 'shinsa-design/1',
  codeDate: '2026-04-01',
  site: { wind: {}, snow: {} },
  parts: [{ name: 'a', heightM: 7, analysis: {}, route: { x: '3', y: '3' }, storeys: names.map(storey) }],
});

function withValue(path, value) {
  const [given, keys] = [design(), keysOf(path)];
  valueAt(given, keys.slice(0, -1))[keys.at(-1)] = value;
  return readData(given);
}

const STOREY = 'parts[0].storeys[0]';

test.each([
  [
    'codeDate',
    '2026-04-01',
    [
      '2026/4/1',
      '２０２６．４．１',
      '令和8年4月1日',
      'R8.4.1',
      '1 Apr 2026',
      'April 1, 2026',
      46113,
      20260401,
      '2026-04-01T00:00:00Z',
    ],
  ],
  ['codeDate', '2019-05-01', ['令和元年5月1日', '令和元年五月一日']],
  ['site.soilClass', 2, ['第二種', '2種', '第２種地盤', '2']],
  ['site.wind.roughness', 3, ['Ⅲ', 'III', '粗度区分Ⅲ']],
  ['site.snow.heavyArea', true, ['TRUE', 'はい', '○']],
  ['parts[0].route.x', '2-1', ['ルート2-1', 'ルート２－１', '2ー1', '2月1日', '1-Feb', 'Feb-01', '2026/2/1', 46054]],
  ['parts[0].name', 'Ａ棟', ['Ａ棟']],
  [`${STOREY}.name`, '1F', ['１Ｆ']],
  [`${STOREY}.structure`, 'steel', ['Ｓ造', '鉄骨造', 'Steel']],
  [`${STOREY}.weightKN`, 3800.5, ['3,800.5', '３，８００．５', '3\u00a0800.5', '3800.5 kN', '3.8005E+03']],
  [`${STOREY}.heightM`, 3.6, ['3600mm', '360 cm']],
  [`${STOREY}.massCentreM.x`, -1.5, ['▲1.5', '−1.5', '△1.5', '－1.5']],
  ['parts[0].analysis.ultimateDriftAngle', 0.01, ['1/100', '0.01 rad', '0.01']],
  [`${STOREY}.x.driftMm`, 10, ['1/350', '1 / 350 rad', '1cm']],
])('%s is %j', (path, expected, forms) => {
  for (const form of forms)
    expect([form, valueAt(withValue(path, form).design, keysOf(path))]).toEqual([form, expected]);
});

test.each([
  ['codeDate', '1/4/2026', 'order of day'],
  ['codeDate', '8.4.1', 'era'],
  ['codeDate', '2026/2/30', 'real date'],
  ['codeDate', 2026, 'found 2026'],
  ['parts[0].route.x', '3月1日', 'not allowed'],
  [`${STOREY}.weightKN`, '0,380', 'decimal mark'],
  [`${STOREY}.weightKN`, '3.800,5', 'decimal mark'],
  [`${STOREY}.weightKN`, '3800 m', 'cannot be converted'],
  [`${STOREY}.weightKN`, '1/350', 'Must be a number'],
  [`${STOREY}.weightKN`, '10²', 'Must be a number'],
  [`${STOREY}.x.driftMm`, '1/0', 'finite'],
])('%s refuses %j', (path, form, cause) => {
  expect(withValue(path, form).faults).toEqual([
    { path, message: expect.objectContaining({ en: expect.stringContaining(cause) }) },
  ]);
});

test('millimetres give the number that metres would', () => {
  const property = fc.property(fc.nat(1e7), (tenths) => {
    expect(convert(tenths / 10, unitNamed('mm'), unitNamed('m'))).toBe(Number(`${tenths}e-4`));
  });
  fc.assert(property, { seed: 36 });
});

describe('the order of storeys', () => {
  const namesOf = (names) => readData(design(names)).design?.parts[0].storeys.map(({ name }) => name);

  test.each([[['1F', '2F', 'RF']], [['1階', 'M2階', '2階']], [['1', '2', '10']]])('%j is turned round', (names) => {
    expect(namesOf(names)).toEqual(names.toReversed());
  });

  test.each([[['1', '3', '2']], [['1F', '2F', '機械室']]])('%j is refused', (names) => {
    expect(readData(design(names)).faults.map(({ message }) => message.en)).toEqual([
      expect.stringContaining('top down'),
    ]);
  });

  test('names that tell no level stay, with a note', () => {
    expect(namesOf(['Z1', 'Z2'])).toEqual(['Z1', 'Z2']);
    expect(readData(design(['Z1', 'Z2'])).notes).toHaveLength(1);
  });

  const YAML = `${JSON.stringify(design([])).replace('[]}]}', '[')}
    { name: 1F, structure: rc, heightM: 4, x: &x { driftMm: 1/400 } },
    { name: 2F, structure: rc, heightM: 3, x: *x }]}]}`;

  test("an aliased angle takes each storey's height", () => {
    expect(designIn(YAML, 'a.yaml').parts[0].storeys.map(({ x }) => x.driftMm)).toEqual([7.5, 10]);
  });

  test.each(['4000', 'tall'])('a fault keeps its line and position: %s', (height) => {
    const { faults } = readDesign(Buffer.from(YAML.replace('heightM: 4', `heightM: ${height}`)), 'a.yaml');
    expect(faults[0]).toMatchObject({ path: `${STOREY}.heightM`, line: 2 });
  });
});
