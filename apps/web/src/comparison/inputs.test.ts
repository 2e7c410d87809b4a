import { inputChanges } from '#review';
import { example } from '../plots/testing/examples.js';
import { nameInput, showInput, showMove } from './inputs.js';

const inLanguage = (language) => (ja, en) => (typeof ja === 'string' ? { ja, en } : ja)[language];
const [ja, en] = [inLanguage('ja'), inLanguage('en')];

function worded(change, t = ja) {
  const [before, after] = [example('office-rc/revision-2'), example('office-rc/revision-2', change)];
  return [...inputChanges(before.design, after.design)].map((input) => {
    const { spot, place, field } = nameInput(input.path, t);
    return [place, field, showInput(input.after, spot, t)];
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
    ['本棟 / 1F', '耐力壁断面積 X方向', '1,234,567.125 mm²'],
  ]);
  expect(worded(change, en).at(-1)).toEqual(['本棟 / 1F', 'Wall area X', '1,234,567.125 mm²']);
});

test('an added storey is spelt out, whatever its name holds', () => {
  const storey = { name: 'R[1].5', structure: 'steel', heightM: 3, x: { driftMm: 2 } };
  expect(worded((part) => void part.storeys.splice(1, 0, storey))).toEqual([
    ['本棟', 'R[1].5', '階 R[1].5、構造種別 S造、階高 3 m、層間変位 X方向 2 mm'],
  ]);
});

test('an item without a name is counted from one, and a name that is a number is not', () => {
  expect(nameInput('parts[1].members[7].forces[0].Kx', ja)).toMatchObject({
    place: '1 / 部材 7 / 部材応力 #1',
    field: '地震Kx',
  });
});

test('only a measured figure moves by a percentage', () => {
  const moveAt = (path) => showMove(200, 225, nameInput(path, ja).spot);
  expect([moveAt('parts[A].heightM'), moveAt('site.soilClass')]).toEqual(['+12.5%', undefined]);
});

test('a list of choices is worded, and a field that is not known keeps its keys', () => {
  const { spot, field } = nameInput('site.debrisHazards[0]', ja);
  expect([field, showInput('landslide', spot, ja)]).toEqual(['敷地 土砂災害特別警戒区域 #1', '地滑り']);
  expect(nameInput('parts[A].later.field', ja).field).toBe('later.field');
});
