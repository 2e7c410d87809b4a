import { isLine, nameOfPlace, storeyFigures } from '#model';
import { parsed } from '../testing/models.js';
import { regularModel } from './regular-model.js';

const H = { shape: 'H', sizes: [500, 200, 10, 16, 13], grade: 'SN400B' };
const bars = { main: 'D25', counts: [4, 3], ties: 'D13', legs: 2, pitch: 100 };
const BUILDING = {
  name: 'A & "B"',
  spansX: [6000, 7500],
  spansY: [5000],
  foundationGirder: { width: 500, depth: 1500 },
  storeys: [
    {
      height: 4000,
      concrete: 'Fc30',
      column: { width: 700, depth: 600, bars },
      girder: { width: 400, depth: 800, bars },
      slab: 150,
      walls: { bays: [{ along: 'y', line: 2, span: 0 }], thickness: 200, opening: [1000, 2000] },
    },
    {
      height: 3500,
      column: { shape: 'box', sizes: [400, 400, 16, 40], grade: 'BCR295' },
      girder: H,
      girderY: H,
      beams: { section: H, perBay: 2 },
      slab: 120,
      braces: {
        bays: [{ along: 'x', line: 1, span: 1 }],
        section: { shape: 'roundBar', sizes: [25], grade: 'SS400' },
        tensionOnly: true,
      },
    },
  ],
};

test('a regular building reads back whole', () => {
  const model = parsed(regularModel(BUILDING));
  const counts = {};
  for (const { name } of model.members) counts[name] = (counts[name] ?? 0) + 1;
  expect(counts).toEqual({ '1C1': 6, '2C1': 6, FG1: 7, '2G1': 7, RG1: 4, RG2: 3, RB1: 4, '2V1': 2, S1: 8, EW20: 1 });
  expect([model.name, model.omissions]).toEqual(['A & "B"', []]);
  expect(model.levels.map(({ name, nodes }) => `${name} ${nodes.length}`)).toEqual(['1FL 6', '2FL 6', 'RFL 14']);
  expect(storeyFigures(model)).toMatchObject([
    { name: '2F', structure: 'steel', heightM: 3.5, floorAreaM2: 67.5, fcNPerMm2: 24 },
    { name: '1F', structure: 'rc', fcNPerMm2: 30, columnAreaMm2: 6 * 700 * 600, y: { wallAreaMm2: 3400 * 200 } },
  ]);
  const named = (name) => model.members.filter(isLine).find((member) => member.name === name);
  expect(named('2V1').nodes.map((node) => nameOfPlace(model, node))).toEqual(['X2, Y2, 2FL', 'X3, Y2, RFL']);
  expect(named('2V1').tensionOnly).toBe(true);
  expect(nameOfPlace(model, named('RB1').start.node)).toBe('X1+2000, Y1, RFL');
  expect(named('1C1').section.centre.bars).toMatchObject({ total: 10, hoops: { pitch: 100, legsX: 2 } });
  expect(named('2C1').section.centre.steels[0].shape.figure).toMatchObject({ radius: 40, forming: 'roll' });
});

test('a bay that does not exist is refused', () => {
  const walls = { bays: [{ along: 'x', line: 2, span: 0 }], thickness: 200 };
  expect(() => regularModel({ ...BUILDING, storeys: [{ ...BUILDING.storeys[0], walls }] })).toThrow('no bay');
});
