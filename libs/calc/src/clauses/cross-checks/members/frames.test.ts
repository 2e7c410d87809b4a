import { draft, storey } from '../../../testing/designs.js';
import { at, beam, column, concrete, limits, swaying } from '../../../testing/doubts.js';
import { BEAM, COLUMN, H400, PIPE, row, rows, withMember } from '../../../testing/members.js';

const bent = (load, M, Q = M / 3, [left, right] = ['left', 'right']) =>
  at(BEAM, {
    [left]: { momentKNm: { [load]: M }, shearKN: { [load]: -Q } },
    middle: { shearKN: { [load]: -Q } },
    [right]: { momentKNm: { [load]: -M }, shearKN: { [load]: -Q } },
  });
const lifted = (M, Q, G = 0) =>
  at(BEAM, { end: { shearKN: { Wx: -Q, WxNeg: -Q } }, middle: { momentKNm: { G, Wx: -M, WxNeg: -M } } });
const rod = (direction) => ({ name: 'v', storey: '1F', kind: 'brace', tensionOnly: true, direction });

const pressed = (head, foot) => column({ forces: at(COLUMN, { top: { axialKN: head }, bottom: { axialKN: foot } }) });

limits('cross-capacity', [
  ...['prescriptive', 'isolation-prescriptive'].map((route) => [
    `stresses on the route ${route}`,
    (G) => beam({ unbracedLengthM: 6, forces: at(BEAM, { middle: { momentKNm: { G } } }) }, H400, { route }),
    116,
    117,
  ]),
]);

limits('cross-forces', [
  ['an axial force that is lost on the way down', (Kx) => pressed({ Kx: -500 }, { Kx }), -270, -269],
  [
    'a pinned column that a knee brace bends',
    (Kx) =>
      column({
        forces: at(COLUMN, {
          top: { shearKN: { Kx: -20 } },
          knee: { momentKNm: { Kx }, shearKN: { Kx: 10 } },
          bottom: { shearKN: { Kx: 10 } },
        }),
      }),
    20,
    9,
  ],
  ['but not one that a crane adds', ([head, foot]) => pressed({ P: head }, { P: foot }), [0, 500], [500, 0]],
  [
    'a column that gravity bends',
    (G) =>
      column({ forces: at(COLUMN, { top: { momentKNm: { G }, shearKN: { G: 10 } }, bottom: { shearKN: { G: 10 } } }) }),
    20,
    19,
  ],
  ['a beam that sways in the wind', (M) => beam({ forces: bent('Wy', M, 100) }), 210, 209],
  ['one whose ends have other names', (M) => beam({ forces: bent('Kx', M, 100, ['X1', 'X2']) }), 210, 209],
  ['one that lists no ends', (Kx) => beam({ forces: rows(BEAM, { shearKN: { Kx } }, 'middle') }), 0, 1],
  ['a purlin that the wind lifts', (M) => beam({ kind: 'joist', forces: lifted(M, 100) }), 52, 51],
  [
    'a post that the wind presses',
    (Wx) =>
      column({
        forces: at(COLUMN, { top: { shearKN: { Wx: -20 } }, bottom: { momentKNm: { Wx }, shearKN: { Wx: 30 } } }),
      }),
    15,
    14,
  ],
  [
    'a side that vanishes, with no slack brace in that direction',
    (direction) => {
      const members = [
        { name: 'c', storey: '1F', kind: 'column', forces: [row('axialKN', { Kx: 50, KxNeg: 0 })] },
        rod(direction),
      ];
      return draft('3', undefined, { part: { members } });
    },
    'x',
    'y',
  ],
]);

// Over 6 m this H bears 116.8 kN·m unbraced.
const held = (forces) => beam({ unbracedLengthM: 0, forces });
limits('cross-length', [
  ['lb of 0 under uplift', (M) => held(lifted(M, 100, 50)), 225, 226],
  [
    'lb of 0 where hogging is printed without its sign',
    (G) => held(at(BEAM, { end: { momentKNm: { G } }, middle: {} })),
    116,
    117,
  ],
  ['a short post', (spanM) => column({ spanM, bucklingLengthM: 1 }), 2, 2.01],
  ['a knee brace', (spanM) => withMember({ kind: 'brace', slopeDeg: 45, spanM, bucklingLengthM: 1 }, PIPE), 3.3, 3.4],
]);

limits('cross-kind', [
  ['a beam of no kind that sags', (deflectionMm) => beam({ kind: 'other', deflectionMm }), 24, 24.1],
  ...[
    ['slab', '2-1', 300],
    ['other', '1', 250],
  ].map(([kind, route, QD]) => [
    `a concrete beam as ${kind} on route ${route}`,
    (strength) => concrete({ kind, forces: [row('shearKN', { G: 100, Kx: 100, strength })] }, { route }),
    QD,
    QD - 1,
  ]),
]);

/** Columns bent by 100 kN·m at each end, above and below a beam. */
function frame({ beamMoment = 100, joint, columnForces = swaying(100, 66.7), more = [] }) {
  const members = [
    ...['2F', '1F'].map((name) => ({ name, storey: name, kind: 'column', forces: columnForces })),
    { name: 'g', storey: '1F', kind: 'beam', section: 's', forces: bent('Kx', beamMoment) },
    ...more,
  ];
  const joints = joint && [{ name: 'j', storey: '1F', direction: 'x', beamMomentsKNm: joint }];
  const storeys = ['2F', '1F'].map((name) => storey(name, { structure: 'steel' }));
  return draft('3', storeys, { part: { sections: [{ name: 's', ...H400 }], members, joints } });
}
const standing = (foot) =>
  at(COLUMN, {
    top: { momentKNm: { Kx: 100 }, shearKN: { Kx: 66.7 } },
    bottom: { momentKNm: { Kx: foot }, shearKN: { Kx: 66.7 } },
  });
const chord = (Kx) => ({ name: 't', storey: '1F', kind: 'other', forces: [row('axialKN', { Kx })] });

limits('cross-columns', [
  ['beams too weakly bent for their columns', (beamMoment) => frame({ beamMoment }), 69.6, 69.4],
  [
    'unless the columns stand as cantilevers',
    (foot) => frame({ beamMoment: 0, columnForces: standing(foot) }),
    300,
    -100,
  ],
  ['or a truss holds them', (Kx) => frame({ beamMoment: 0, more: [chord(Kx)] }), 50, 0],
  [
    'a column that gravity bends but does not press',
    (G) => column({ forces: rows(COLUMN, { axialKN: { G }, momentKNm: { G: 5 } }) }),
    1000,
    0,
  ],
]);

// One such beam yields at 269.9 kN·m.
limits('cross-joint', [
  ['where two beams balance the columns', (joint) => frame({ joint }), 540, 539],
  ['where one does', (joint) => frame({ joint, beamMoment: 200 }), 270, 269],
]);
