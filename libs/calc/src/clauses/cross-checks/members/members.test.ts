import { calculated, draft, storey } from '../../../testing/designs.js';
import { BEAM, BOX, COLUMN, H400, PIPE, row, rows, SUGI, withMember } from '../../../testing/members.js';
import { MEMBER_CROSS_CHECKS } from './index.js';

const alertsOf = (design, ...ids) =>
  calculated(design).results.filter(({ alert, clause }) => alert && ids.includes(clause));

/** Each case makes a design from one figure, and gives a value that is just quiet and one that is just doubted. */
function limits(id, cases) {
  test.each(cases)(`${id}: %s`, (_, make, quiet, doubted) => {
    expect(alertsOf(make(quiet), id).map(({ reason }) => reason.en)).toEqual([]);
    const alerts = alertsOf(make(doubted), id);
    expect(alerts).not.toEqual([]);
    expect(JSON.stringify(alerts.map(({ reason }) => reason))).not.toMatch(/NaN|undefined|Infinity/);
  });
}

const at = (forces, places) => Object.entries(places).flatMap(([place, given]) => rows(forces, given, place));
const beam = (fields, section = H400, more = {}) => withMember({ kind: 'beam', spanM: 6, ...fields }, section, more);
const column = (fields, section = H400, more = {}) =>
  withMember({ kind: 'column', direction: 'x', ...fields }, section, more);
const concrete = (fields, more = {}) => withMember({ kind: 'beam', spanM: 6, ...fields }, undefined, more);
const simple = (M, Q = (4 * M) / 6, cells = {}) =>
  at(BEAM, { end: { shearKN: { G: Q } }, middle: { momentKNm: { G: M, ...cells } } });
const swaying = (M, Q) =>
  at(COLUMN, {
    top: { momentKNm: { Kx: M }, shearKN: { Kx: Q } },
    bottom: { momentKNm: { Kx: -M }, shearKN: { Kx: Q } },
  });
const TUBE = { ...BOX, radiusMm: 24 };

limits('cross-length', [
  ['a span against maxSpanM', (spanM) => beam({ spanM }, H400, { part: { maxSpanM: 5 } }), 5.1, 5.11],
  ["a span against the route's limit", (spanM) => beam({ spanM }, H400, { route: '1-1' }), 6.12, 6.13],
  [
    'a span against the plan',
    (spanM) => beam({ spanM, direction: 'y' }, H400, { part: { widthM: { x: 30, y: 10 } } }),
    11,
    11.1,
  ],
  ['a buckling length', (bucklingLengthM) => column({ bucklingLengthM }), 1.5, 1.49],
  ['a minor one', (minorBucklingLengthM) => column({ minorBucklingLengthM }), 0.75, 0.74],
  [
    'one in a frame that sways',
    (bucklingLengthM) =>
      column({ bucklingLengthM, forces: swaying(15, 10) }, H400, { storey: { both: { braceShare: 0 } } }),
    2.41,
    2.39,
  ],
  ["a brace's", (bucklingLengthM) => withMember({ kind: 'brace', slopeDeg: 30, bucklingLengthM }, PIPE), 1.8, 1.79],
  ['lb against the minor length', (unbracedLengthM) => column({ unbracedLengthM, minorBucklingLengthM: 2 }), 1.5, 1.49],
  [
    'lb under hogging',
    (unbracedLengthM) => beam({ unbracedLengthM, forces: [row('momentKNm', { G: -50 })] }),
    0.4,
    0.39,
  ],
  ['lb of 0 in a frame', (Kx) => beam({ unbracedLengthM: 0, forces: simple(50, 33, { Kx }) }), 5, 5.1],
  ['lb against the span', (unbracedLengthM) => beam({ unbracedLengthM }), 6.6, 6.61],
  ['an opening', (openingHeightM) => column({ openingHeightM }), 3, 3.01],
  ['a depth', (depthMm) => concrete({ depthMm }), 3000, 3001],
]);

limits('cross-forces', [
  ['end moments too small for the shear', (M) => column({ forces: swaying(M, 100) }), 104.5, 104.4],
  ['a shear too small for the moments', (M) => column({ forces: swaying(M, 100) }), 165.5, 165.6],
  [
    "a column's two axial forces",
    (G) => column({ forces: at(COLUMN, { top: { axialKN: { G } }, bottom: { axialKN: { G: 500 } } }) }),
    270,
    269,
  ],
  ['a span moment too large', (M) => beam({ forces: simple(M, 100) }), 331, 332],
  ['a span moment too small', (M) => beam({ forces: simple(M, 100) }), 89, 88],
  [
    'a middle that is not listed',
    (G) => beam({ forces: rows(BEAM, { momentKNm: { G }, shearKN: { G: 100 } }, 'left') }),
    -67,
    -66,
  ],
  [
    'a cantilever',
    (G) => beam({ spanM: 2, cantilever: true, forces: rows(BEAM, { momentKNm: { G }, shearKN: { G: 100 } }) }),
    -59,
    -58,
  ],
  [
    'an unmarked one',
    (G) => concrete({ kind: 'slab', spanM: 2, forces: rows(BEAM, { momentKNm: { G }, shearKN: { G: 10 } }, 'end') }),
    -8,
    -8.1,
  ],
  ['live load against dead', (P) => column({ forces: [row('axialKN', { G: 100, P })] }), -11, -11.1],
  ['Preduced', (Preduced) => column({ forces: [row('axialKN', { P: 100, Preduced })] }), 101, 102],
  ['KxNeg', (KxNeg) => column({ forces: [row('axialKN', { Kx: 100, KxNeg })] }), -64, -63],
  ['WyNeg', (WyNeg) => column({ forces: [row('axialKN', { Wy: 100, WyNeg })] }), 9, 8.9],
]);

// Under 100 kN·m this H sags 5 M l² / 48 E I = 7.965 mm over 6 m, against a limit of 24 mm.
limits('cross-deflection', [
  ['against the section', (deflectionMm) => beam({ deflectionMm, forces: simple(100) }), 2.7, 2.68],
  ['where it decides', (deflectionMm) => beam({ deflectionMm, forces: simple(400) }), 25, 24.9],
  ['where it is left out', (M) => beam({ forces: simple(M) }), 301, 302],
  ['in concrete', (deflectionMm) => concrete({ deflectionMm, depthMm: 500, forces: simple(100) }), 0.12, 0.11],
  ['in a deep beam', (deflectionMm) => concrete({ deflectionMm, depthMm: 700 }), 3, 3.01],
  ['two depths', (depthMm) => beam({ depthMm }), 408, 409],
  [
    'a roof with the load of a floor',
    (P) => beam({ roof: true, deflectionMm: 30, forces: simple(100, 70, { P }) }),
    25,
    26,
  ],
  [
    'a roof under a storey',
    (S) =>
      draft('3', [storey('2F'), storey('1F')], {
        part: { members: [{ name: 'm', storey: '1F', kind: 'beam', roof: true, forces: simple(50, 33, { S }) }] },
      }),
    5,
    0,
  ],
]);

limits('cross-kind', [
  ['a joist in the frame', (Kx) => concrete({ kind: 'joist', forces: simple(100, 67, { Kx }) }), 10, 10.1],
  ['steel of no kind in the frame', (kind) => beam({ kind, forces: simple(0, 0, { Kx: 50 }) }), 'beam', 'other'],
  [
    'a column by another name',
    (kind) =>
      column({ kind, forces: at(['axialKN'], { top: { axialKN: { G: 90 } }, bottom: { axialKN: { G: 92 } } }) }),
    'column',
    'beam',
  ],
  ['a brace by another name', (kind) => withMember({ kind, jointStrengthKN: 10 }, PIPE), 'brace', 'other'],
  ['an H as a slab', (kind) => beam({ kind }), 'joist', 'slab'],
  ['steel as concrete', (material) => column({ material }, { shape: 'other', grade: 'BCR295' }), 'steel', 'rc'],
  [
    'a stocky tension-only brace',
    (slopeDeg) => withMember({ kind: 'brace', tensionOnly: true, slopeDeg }, PIPE),
    20,
    21,
  ],
]);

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
