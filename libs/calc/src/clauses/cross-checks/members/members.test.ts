import { draft, storey } from '../../../testing/designs.js';
import { at, beam, column, concrete, limits, simple, swaying } from '../../../testing/doubts.js';
import { BEAM, COLUMN, H400, PIPE, row, rows, withMember } from '../../../testing/members.js';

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
    (unbracedLengthM) => beam({ unbracedLengthM, forces: [row('momentKNm', { G: -150 })] }),
    0.4,
    0.39,
  ],
  ['lb of 0 in a frame', (Kx) => beam({ unbracedLengthM: 0, forces: simple(50, 33, { Kx }) }), 225, 226],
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
  ["snow against dead in a beam's shear", (S) => beam({ forces: [row('shearKN', { G: -100, S })] }), 11, 11.1],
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
