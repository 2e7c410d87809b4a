import { readdirSync, readFileSync } from 'node:fs';
import { readDesign } from '#intake';
import { settled, textIn, valueOfText } from './cell-text.js';
import { check } from './check.js';
import { blockOf, copyCells, copyTable, paste } from './clipboard.js';
import { BASIC_COLUMNS, PART_FIELDS, SITE_FIELDS, STOREY_COLUMNS } from './fields.js';
import { step } from './history.js';
import { markAt, marksOf } from './marks.js';
import { pack, unpack } from './packing.js';
import { blankDesign, moved, withFrame, withValue } from './sheet.js';

const ja = (text) => text.ja ?? text;
const en = (text, english) => text.en ?? english;
const examples = readdirSync('examples', { recursive: true }).filter((name) => name.endsWith('.yaml'));
const copyOf = (data) => JSON.parse(JSON.stringify(data));
const example = (name = 'office-rc/revision-2.yaml') =>
  copyOf(readDesign(readFileSync(`examples/${name}`), name).design);
const read = (design) => check(copyOf(design));
const storeysIn = (design, part = 0) => design.parts[part].storeys;
const ROOF_STOREY = ['parts', 0, 'storeys', 1];
const at = (row, columns = STOREY_COLUMNS, part = 0) => ({ part, row, columns });

describe.each(examples)('%s', (name) => {
  const design = example(name);

  test('opens untouched, and comes back from a draft the same', () => {
    expect(withFrame(design)).toBe(design);
    expect(read(unpack(pack(design, design), design)).calculated.design).toEqual(design);
  });

  test.each([ja, en])('is the same after every field is typed again as it is shown', (t) => {
    const retyped = (item, columns) =>
      columns.reduce((data, column) => {
        const shown = textIn(
          column,
          column.keys.reduce((value, key) => value?.[key], item),
          t,
        );
        return withValue(data, column.keys, valueOfText(column, shown, t));
      }, item);
    const parts = design.parts.map((part) => ({
      ...retyped(part, PART_FIELDS),
      storeys: part.storeys.map((storey) => retyped(storey, STOREY_COLUMNS)),
    }));
    expect(read({ ...retyped(design, SITE_FIELDS), parts }).calculated.design).toEqual(design);
  });

  test.each([copyCells, copyTable])('gets its storeys back from what %p copied', (copy) => {
    const storeys = storeysIn(design);
    const emptied = storeys.map((storey) =>
      STOREY_COLUMNS.slice(1).reduce((left, { keys }) => withValue(left, keys, undefined), storey),
    );
    const pasted = paste(
      withValue(design, ['parts', 0, 'storeys'], emptied),
      at(0),
      copy(storeys, STOREY_COLUMNS, ja),
      ja,
    );
    expect(pasted.remarks).toEqual([]);
    expect(read(pasted.design).calculated.design).toEqual(design);
  });
});

test.each([
  ['３，９５０', 3950],
  ['400 tf', 3922.66],
])('%s is read as libs/intake reads it', (typed, weightKN) => {
  expect(storeysIn(read(withValue(example(), [...ROOF_STOREY, 'weightKN'], typed)).calculated.design)[1].weightKN).toBe(
    weightKN,
  );
});

test.each(['約3900', '3,9', ' ', '-'])('%j is a fault at its cell, and gives no results', (typed) => {
  const { faults, calculated } = read(withValue(example(), [...ROOF_STOREY, 'weightKN'], typed));
  expect([faults.map(({ path }) => path), calculated]).toEqual([['parts[0].storeys[1].weightKN'], undefined]);
});

test.each([
  ['３，９５０', 3950],
  ['400 tf', 3922.66],
  ['3,9', '3,9'],
  ['1e999', '1e999'],
])('on leaving its cell, %s becomes %j', (typed, value) => {
  expect(settled(BASIC_COLUMNS.at(-1), typed)).toBe(value);
});

test('storeys from the bottom up are not calculated in an order that the table does not show', () => {
  const design = example();
  const { faults, calculated } = read(withValue(design, ['parts', 0, 'storeys'], storeysIn(design).toReversed()));
  expect([faults.map(({ path }) => path), calculated]).toEqual([['parts[0].storeys'], undefined]);
});

test('an empty cell that a clause needs is marked, and one that none needs is not', () => {
  const marks = marksOf(
    [],
    read(withValue(example(), [...ROOF_STOREY, 'x', 'driftMm'], undefined)).calculated.calculation,
  );
  expect(markAt(marks, 'parts[0].storeys[1].x.driftMm', true).message.ja).toContain('層間変形角');
  expect(markAt(marks, 'parts[0].storeys[1].x.ds', true)).toBeUndefined();
});

test('each fault of a blank design lies at a field that is shown', () => {
  const paths = read(blankDesign('ビル', '2026-04-01')).faults.map(({ path }) => path.replace('parts[0].', ''));
  expect(paths).toEqual([
    'heightM',
    'route.x',
    'route.y',
    'storeys[0].name',
    'storeys[0].structure',
    'storeys[0].heightM',
  ]);
});

test('emptying the last field of a mapping removes the mapping', () => {
  expect(withValue({ site: { snow: { depthCm: 30 } } }, ['site', 'snow', 'depthCm'], undefined)).toEqual({ site: {} });
});

describe('pasting', () => {
  const blank = blankDesign('ビル', '2026-04-01');

  test('cells keep their places, whatever they hold', () => {
    expect(blockOf('\t"a\r\n""b"""\t3\r\n\r\n5"\t\r\n')).toEqual([['', 'a ⏎ "b"', '3'], [''], ['5"', '']]);
  });

  test('a block adds the storeys that it needs, and keeps what is no number', () => {
    expect(storeysIn(paste(blank, at(0), '2F\t\tRC造\t3.6\t未定\n1F\t\tS\t4\t-\n', ja).design)).toEqual([
      { name: '2F', structure: 'rc', heightM: 3.6, weightKN: '未定' },
      { name: '1F', structure: 'S', heightM: 4 },
    ]);
  });

  test('a block that reaches past the last column is refused whole', () => {
    expect(paste(blank, at(0, BASIC_COLUMNS.slice(-1)), '1\t2\n', ja)).toEqual({ remarks: [expect.anything()] });
  });

  test('a table fills a blank design, and tells of what it could not read', () => {
    const { design, remarks } = paste(
      blank,
      at(0),
      '階\t階高 (mm)\t地震用重量 (kN)\t謎\n1F\t4000\t未定\t7\n2F\t3600\t3800\t7\n',
      ja,
    );
    expect(storeysIn(design).map(({ name, heightM }) => [name, heightM])).toEqual([
      ['2F', 3.6],
      ['1F', 4],
    ]);
    expect(remarks.map(({ cell }) => cell).sort()).toEqual(['C2', 'D1']);
    expect(read(design).faults.map(({ path }) => path)).toContain('parts[0].storeys[1].weightKN');
  });

  test('a table goes to the open part unless it names another', () => {
    const [part] = example().parts;
    const design = { ...example(), parts: [part, { ...part, name: '別棟' }] };
    const weights = (text) =>
      paste(design, at(0, STOREY_COLUMNS, 1), text, ja).design.parts.map(({ storeys }) => storeys[1].weightKN);
    expect(weights('階\t地震用重量 (kN)\n4F\t1234\n')).toEqual([3900, 1234]);
    expect(weights('部分\t階\t地震用重量 (kN)\n本棟\t4F\t1234\n')).toEqual([1234, 3900]);
  });
});

test('a draft does not hold the members, even after a table was pasted', () => {
  const origin = example('office-steel/design.yaml');
  const { design } = paste(origin, at(0), '階\t地震用重量 (kN)\n1F\t1234\n', ja);
  const packed = pack(design, origin);
  expect(packed).not.toContain('forces');
  expect(unpack(packed, origin)).toEqual(design);
  expect(storeysIn(design).at(-1).weightKN).toBe(1234);
});

test('typing in one cell is undone as one step, and a new edit ends the redo', () => {
  const type = (key, value) => ({ change: (data) => withValue(data, [key], value), typingAt: key });
  const after = (...actions) => actions.reduce(step, { past: [], present: {}, future: [] }).present;
  const typed = [type('a', '1'), type('a', '12'), type('b', '3')];
  expect(after(...typed, 'undo')).toEqual({ a: '12' });
  expect(after(...typed, 'undo', 'undo', 'undo')).toEqual({});
  expect(after(...typed, 'undo', 'undo', 'redo')).toEqual({ a: '12' });
  expect(after(...typed, 'undo', type('a', '9'), 'redo')).toEqual({ a: '9' });
});

test('rows move together, and stop at the ends', () => {
  expect([moved([1, 2, 3, 4], 1, 2, 1), moved([1, 2, 3], 0, 1, -1)]).toEqual([
    [1, 4, 2, 3],
    [1, 2, 3],
  ]);
});
