import { calculated, draft, storey } from '../../../testing/designs.js';
import { alertsOf, beam, column, concrete, limits, simple, TUBE } from '../../../testing/doubts.js';
import { BOX, COLUMN, H400, PIPE, row, rows, SUGI, withMember } from '../../../testing/members.js';
import { MEMBER_CROSS_CHECKS } from './index.js';

const section = (fields) => withMember({}, fields);
const GLULAM = { ...SUGI, grade: 'E65-F225', fcNPerMm2: 16, ftNPerMm2: 14, fbNPerMm2: 22.5, fsNPerMm2: 2.7 };
limits('cross-section', [
  ['F above its grade', (fNPerMm2) => section({ ...TUBE, grade: 'BCR295', fNPerMm2 }), 295, 296],
  ['F below it', (fNPerMm2) => section({ ...TUBE, grade: 'BCP325', fNPerMm2 }), 325, 324],
  ['F of a misspelt grade', (fNPerMm2) => section({ ...H400, grade: 'SS400X', fNPerMm2 }), 280, 281],
  ["glulam's Fb", (fbNPerMm2) => section({ ...GLULAM, fbNPerMm2 }), 25.4, 25.5],
  ["a species' Fs", (fsNPerMm2) => section({ ...GLULAM, fsNPerMm2 }), 3.6, 3.61],
  ['forming', (forming) => section({ ...TUBE, forming }), 'roll', 'welded'],
  ["a tube's grade on an H", (grade) => section({ ...H400, grade }), 'SS400', 'STKR400'],
  ['a round welded box', (radiusMm) => section({ ...BOX, grade: 'SS400', forming: 'welded', radiusMm }), 11, 12],
  ['a sharp tube', (radiusMm) => section({ ...BOX, radiusMm }), 12, 11],
  ['a large fillet', (radiusMm) => section({ ...H400, radiusMm }), 32.5, 33],
  ['two thicknesses', (thicknessMm) => section({ ...TUBE, webMm: 12, flangeMm: 12, thicknessMm }), 12, 6],
]);

// The plastic moment of the H is 302.2 kN·m, and the pipe yields at 1,477 kN.
const shearRow = (cells) => concrete({ forces: [row('shearKN', cells), row('momentKNm', { allowShort: 300 })] });
limits('cross-capacity', [
  ['a strength against its section', (strength) => beam({ forces: [row('momentKNm', { strength })] }), 347, 348],
  ['one in timber', (strength) => beam({ forces: [row('momentKNm', { strength })] }, SUGI), 6.7, 6.8],
  ['short term against long', (allowShort) => shearRow({ allowLong: 10, allowShort }), 40, 41],
  ['long term against short', (allowLong) => shearRow({ allowLong, allowShort: 40 }), 40, 41],
  ['strength against short term', (strength) => shearRow({ allowShort: 40, strength }), 120, 121],
  ['Qy against the moments', (mechanism) => shearRow({ mechanism }), 90, 89],
  ['yieldKN against its section', (yieldKN) => withMember({ kind: 'brace', yieldKN }, PIPE), 1403, 1402],
  [
    'yieldKN against its force',
    (yieldKN) => withMember({ kind: 'brace', yieldKN, forces: [row('axialKN', { Kx: 100 })] }),
    95,
    94,
  ],
  ['a joint against its brace', (jointStrengthKN) => withMember({ kind: 'brace', jointStrengthKN }, PIPE), 5906, 5907],
]);

// The box's plastic moment is 351.1 kN·m, and the H yields at 269.8 kN·m.
function joint(sums) {
  const members = [
    ...['2F', '1F'].map((name) => ({ name, storey: name, kind: 'column', section: 'c' })),
    { name: 'g', storey: '1F', kind: 'beam', section: 'g', forces: [row('momentKNm', { Kx: 50 })] },
  ];
  const sections = [
    { name: 'c', ...TUBE },
    { name: 'g', ...H400 },
  ];
  const storeys = ['2F', '1F'].map((name) => storey(name, { structure: 'steel' }));
  return draft('2', storeys, {
    part: { sections, members, joints: [{ name: 'j', storey: '1F', direction: 'x', ...sums }] },
  });
}
limits('cross-joint', [
  ['ΣMpc', (columnMomentsKNm) => joint({ columnMomentsKNm }), 772, 773],
  ['ΣMpb', (beamMomentsKNm) => joint({ beamMomentsKNm }), 270, 269],
]);

const ranked = (ratio, both) => column({}, { ...TUBE, thicknessMm: 300 / ratio }, { storey: { both } });
const braced = (length, both) =>
  withMember(
    {
      kind: 'brace',
      direction: 'x',
      bucklingLengthM: length,
      minorBucklingLengthM: length,
      forces: [row('axialKN', { Kx: 100 })],
    },
    PIPE,
    { storey: { both } },
  );
limits('cross-rank', [
  ['frame A', (ratio) => ranked(ratio, { frameRank: 'A' }), 33, 33.1],
  ['frame B', (ratio) => ranked(ratio, { frameRank: 'B' }), 37, 37.1],
  ['frame C', (ratio) => ranked(ratio, { frameRank: 'C' }), 48, 48.1],
  [
    'beams',
    (webMm) =>
      beam({ forces: [row('momentKNm', { Ky: 9 })] }, { ...H400, webMm }, { storey: { both: { frameRank: 'A' } } }),
    6.3,
    6.2,
  ],
  [
    'short concrete columns',
    (openingHeightM) =>
      withMember({ kind: 'column', depthMm: 800, openingHeightM }, undefined, { storey: { both: { frameRank: 'A' } } }),
    2,
    1.9,
  ],
  ['braces A', (length) => braced(length, { wallRank: 'A' }), 2.28, 2.29],
  ['braces B', (length) => braced(length, { wallRank: 'B' }), 4.11, 4.12],
  ['βu', (ultimateWallShare) => braced(1, { ultimateWallShare }), 0.45, 0.44],
  ['Ds without ranks', (ds) => ranked(60, { ds }), 0.4, 0.39],
]);

const bearing = (cells, fields = {}, more = {}) =>
  withMember({ kind: 'column', count: 4, forces: [row('axialKN', { G: 250, ...cells })] }, undefined, {
    storey: fields,
    ...more,
  });
limits('cross-columns', [
  ['the weight', (G) => bearing({ G }), 175, 174],
  [
    'a list that evidence completes',
    (clause) => bearing({ G: 10 }, {}, { evidence: [{ clauses: [clause], document: 'a.pdf' }] }),
    'order-82.3',
    'order-84',
  ],
  ['the snow', (S) => bearing({ S }, { snowKN: 400 }), 70, 69],
  ['the material', (material) => withMember({ kind: 'column', material }), 'rc', 'src'],
  ['the concrete', (allowShort) => bearing({ allowShort }, { fcNPerMm2: 20, columnAreaMm2: 1e6 }), 7500, 7501],
]);

limits('cross-claim', [
  [
    'local buckling',
    (factor) => beam({}, H400, { part: { provisos: { localBuckling: { factor, reason: 'a test' } } } }),
    1.5,
    1.51,
  ],
  [
    'creep',
    (factor) => concrete({}, { part: { provisos: { creepTest: { material: 'rc', factor, reason: 'a test' } } } }),
    5.4,
    5.3,
  ],
]);

test('members are held to the wind where it is larger than their earthquake', () => {
  const windy = (cells) =>
    column({ forces: rows(COLUMN, { shearKN: cells }) }, H400, {
      site: { wind: { roughness: 3 } },
      part: { eavesHeightM: 3, widthM: { x: 10, y: 10 } },
    });
  const inX = (cells) => calculated(windy(cells)).results.find(({ id }) => id === 'cross-wind/main/1F/x');
  const least = 0.7 * inX({}).values.Qw;
  expect([{ Wx: least }, { Kx: least }, { Wx: 0.99 * least }].map((cells) => inX(cells).alert)).toEqual([
    undefined,
    undefined,
    true,
  ]);
});

test('a sound member gets no result, and a long list of doubted ones gets twenty and one for the rest', () => {
  const ids = MEMBER_CROSS_CHECKS.map(({ id }) => id);
  const sound = calculated(beam({ unbracedLengthM: 3, deflectionMm: 8, forces: simple(100) })).results;
  expect(sound.filter(({ clause, status }) => ids.includes(clause) && status !== 'not_applicable')).toEqual([]);

  const members = Array.from({ length: 22 }, (_, index) => ({
    name: `c${index}`,
    storey: '1F',
    kind: 'column',
    bucklingLengthM: 1,
  }));
  const alerts = alertsOf(draft('3', undefined, { part: { members } }), 'cross-length');
  expect([alerts.length, alerts.at(-1).reason.en]).toEqual([21, expect.stringContaining('c20, c21')]);

  const many = Array.from({ length: 201 }, (_, index) => ({ ...members[0], name: `c${index}` }));
  const last = alertsOf(draft('3', undefined, { part: { members: many } }), 'cross-length').at(-1);
  expect(last.reason.en).toMatch(/c199\. The comparison stopped/);
});
