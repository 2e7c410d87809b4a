import { inputChanges } from '#review';
import { DESIGN_SHAPE } from '../../../../libs/intake/src/shape.js';
import { example } from '../plots/testing/examples.js';
import { nameInput, showInput, showMove } from './inputs.js';

const inLanguage = (language) => (ja, en) => (typeof ja === 'string' ? { ja, en } : ja)[language];
const [ja, en] = [inLanguage('ja'), inLanguage('en')];

function worded(change, t = ja) {
  const [before, after] = [example('office-rc/revision-2'), example('office-rc/revision-2', change)];
  return [...inputChanges(before.design, after.design)].map((input) => {
    const { keys, place, field } = nameInput(input.path, t);
    return [place, field, showInput(input.after, keys, t)];
  });
}

test('a change is worded with its place, heading, unit and choice', () => {
  const change = (part, design) => {
    design.site.snow.heavyArea = true;
    part.route.x = '3';
    part.storeys.at(-1).x.wallAreaMm2 = 1_234_567.125;
  };
  expect(worded(change)).toEqual([
    ['', '敷地 積雪 多雪区域', 'はい'],
    ['本棟', '計算ルート X方向', 'ルート3'],
    ['本棟 / 1F', 'X方向 耐力壁断面積', '1,234,567.125 mm²'],
  ]);
  expect(worded(change, en).at(-1)).toEqual(['本棟 / 1F', 'X wall area', '1,234,567.125 mm²']);
});

test('an added storey is spelt out, whatever its name holds', () => {
  const storey = { name: 'R[1].5', structure: 'steel', heightM: 3, x: { driftMm: 2 } };
  expect(worded((part) => void part.storeys.splice(1, 0, storey))).toEqual([
    ['本棟', 'R[1].5', '階 R[1].5、構造種別 S造、階高 3 m、X方向 (層間変位 2 mm)'],
  ]);
});

test('an item without a name is counted from one, and a name that is a number is not', () => {
  expect(nameInput('parts[1].members[7].forces[0].Kx', ja)).toMatchObject({
    place: '1 / 部材 7 / 部材応力 #1',
    field: '地震Kx',
  });
});

test('only a measured figure moves by a percentage', () => {
  expect([showMove(200, 225, ['parts', 'heightM']), showMove(2, 3, ['site', 'soilClass'])]).toEqual([
    '+12.5%',
    undefined,
  ]);
});

function* pathsIn(shape, keys = []) {
  const item = shape.kind === 'list' ? shape.item : shape;
  for (const [key, field] of item.fields ?? []) {
    yield [...keys, key];
    yield* pathsIn(field, [...keys, key]);
  }
}

test('no field of the design is left with an identifier for its Japanese heading', () => {
  const raw = [...pathsIn(DESIGN_SHAPE)].filter((keys) => /\b[a-z]{3}/.test(nameInput(keys.join('.'), ja).field));
  expect(raw.map((keys) => keys.join('.'))).toEqual([]);
});
