import { calculated } from '../../testing/designs.js';
import { edited, example } from '../../testing/edits.js';

const EXAMPLES = {
  office: example('office-rc/revision-2'),
  steel: example('office-steel/design'),
  hotel: example('hotel-rc-route-3/design'),
  house: example('house-timber-snow/design'),
  library: example('library-steel-limit-strength/design'),
  flats: example('flats-isolated/design'),
  school: example('school-rc-diagnosis/design'),
  isolatedHouse: example('house-timber-isolated/design'),
};

const resultsOf = (name, edits, clause) => {
  const inPart = Object.entries(edits).map(([path, value]) => [`parts.0.${path}`, value]);
  return calculated(edited(EXAMPLES[name], Object.fromEntries(inPart))).results.filter((one) => one.clause === clause);
};
const alertsOf = (...args) => resultsOf(...args).flatMap(({ alert, reason }) => (alert ? [reason.en] : []));
const times = (factor) => (value) => value * factor;

/** Four elements at the corners of the office, which drift by 1.9 mm at 1F under its 3,524 kN. */
const corners = (k = 464, x = 24) =>
  [0, x].flatMap((xM) => [0, 14].map((yM) => ({ xM, yM, kxKNPerMm: k, kyKNPerMm: k })));
const laidOut = (elements, x = 12) => ({ 'storeys.4.elements': elements, 'storeys.4.massCentreM': { x, y: 7 } });

const studied = (path, figures) => ({ [path]: { ...figures, reason: '実験による' } });
const timberDrifting = (mm) => ({ 'storeys.0.structure': 'timber', 'storeys.0.x.safetyDriftMm': mm });

// Each row: the example, a lie, what the alert says, and the nearest honest design.
describe.each([
  [
    'cross-height',
    [
      ['office', { heightM: 13.5, eavesHeightM: 13.5 }, '(13.5 m) is below', { heightM: 13.6, eavesHeightM: 13.6 }],
      ['office', { eavesHeightM: 13.5 }, 'eaves height (13.5 m)', { eavesHeightM: 13.6 }],
      ['office', { 'storeys.*.heightM': times(1.2) }, 'lowers their drift', { 'storeys.4.heightM': 5 }],
      ['steel', { heightM: 15, eavesHeightM: 14.5 }, '(15 m) is above', { heightM: 14, eavesHeightM: 12.7 }],
      ['house', { heightM: 14.9 }, 'above the eaves', { heightM: 12 }],
      ['office', { 'storeys.0.heightM': 14 }, '(15.1 m) is below', { 'storeys.0.heightM': 12 }],
      ['hotel', { storeys: (all) => all.toSpliced(4, 1) }, 'There is a 8F', { 'storeys.1.name': 'RF' }],
      [
        'hotel',
        { heightM: 29.5, eavesHeightM: 29, 'storeys.9.depthM': 4 },
        'eaves height (29 m)',
        { heightM: 29.5, eavesHeightM: 29, 'storeys.9.depthM': 1.4 },
      ],
      ['house', { 'roof.slopeDeg': 61 }, 'steeper than 45°', { 'roof.slopeDeg': 61, heightM: 12.5 }],
    ],
  ],
  [
    'cross-plan',
    [
      ['steel', { floorAreaM2: 400 }, 'floor area (400 m²) is below', { floorAreaM2: 499 }],
      ['steel', { floorAreaM2: 199, buildingAreaM2: undefined }, '(199 m²)', { buildingAreaM2: undefined }],
      ['steel', { floorAreaM2: 920 }, 'Is a storey missing', { floorAreaM2: 800 }],
      ['steel', { 'widthM.y': 41 }, 'lowers the aspect ratio', { 'widthM.y': 30 }],
      ['steel', { 'widthM.y': 5 }, 'lowers the wind force', { 'widthM.y': 10 }],
      ['steel', { 'storeys.*.widthM': { y: 2 } }, 'lowers the wind force', { 'storeys.0.widthM': { y: 2 } }],
      ['hotel', { 'storeys.0.planAreaM2': 10 }, 'plan area of PH (10 m²)', { 'storeys.0.planAreaM2': 30 }],
      [
        'office',
        { 'storeys.4.x.wallAreaMm2': 3e7 },
        'section area of 1F Awx (30.24 m²)',
        { 'storeys.4.x.wallAreaMm2': 2e7 },
      ],
      ['office', { 'storeys.*.widthM': { y: 11 } }, 'width of Y (14 m)', { 'storeys.*.widthM': { y: 12 } }],
      [
        'office',
        { 'storeys.*.planAreaM2': 200, floorAreaM2: undefined },
        'largest storey',
        { 'storeys.*.planAreaM2': 300 },
      ],
      ['office', { 'storeys.1.structure': 'steel' }, '4F (steel)', { 'storeys.1.structure': 'src' }],
    ],
  ],
  [
    'cross-elements',
    [
      ['office', laidOut(corners(464, 48), 24), '(48 m) is above', laidOut(corners())],
      ['office', laidOut(corners(), 19), 'centre of mass', laidOut(corners(), 17)],
    ],
  ],
  [
    'cross-weight',
    [
      ['office', { 'storeys.2.weightKN': 2150 }, 'of 3F (2150 kN) is below', { 'storeys.2.weightKN': 3300 }],
      ['office', { 'storeys.*.weightKN': 1, floorAreaM2: undefined }, '(1 kN)', { floorAreaM2: undefined }],
      [
        'hotel',
        { 'storeys.*.weightKN': 20, floorAreaM2: undefined, buildingAreaM2: undefined, widthM: undefined },
        '(20 kN)',
        { floorAreaM2: undefined, buildingAreaM2: undefined, widthM: undefined },
      ],
      [
        'office',
        { 'storeys.1.weightKN': 900 },
        'state its area',
        { 'storeys.1.weightKN': 1100, 'storeys.1.planAreaM2': 80, floorAreaM2: 1100 },
      ],
      ['office', { 'storeys.1.planAreaM2': 40 }, 'of 4F (3900 kN) is above', { 'storeys.1.planAreaM2': 330 }],
      ['office', { 'storeys.*.columnAreaMm2': 5e7 }, 'columns and walls alone', { 'storeys.4.columnAreaMm2': 2e7 }],
      ['office', { 'storeys.0.planAreaM2': 5 }, 'of PH (420 kN) is above', { 'storeys.0.planAreaM2': 12 }],
      ['house', { 'storeys.0.snowKN': 200 }, '(200 kN)', { 'storeys.0.snowKN': 300 }],
      [
        'house',
        { 'storeys.0.snowKN': undefined, 'storeys.2.snowKN': 394 },
        'on and above the roof of 3F',
        { 'storeys.0.snowKN': 300, 'storeys.2.snowKN': 94 },
      ],
      ['house', { 'storeys.0.snowKN': 39, buildingAreaM2: undefined }, '(39 kN)', { buildingAreaM2: undefined }],
    ],
  ],
  [
    'cross-sway',
    [
      ['office', laidOut(corners(200)), "elements' stiffness gives, less", laidOut(corners())],
      ['office', laidOut(corners(2000)), 'three times', laidOut(corners(1000))],
      ['office', { 'storeys.4.x.driftMm': 0.1 }, 'in shear alone', { 'storeys.4.x.driftMm': 0.3 }],
      ['steel', { 'storeys.*.x.driftMm': times(0.1) }, 'of 3F (0.98 mm)', { 'storeys.*.y.driftMm': times(0.5) }],
      ['hotel', { 'storeys.1.x.driftMm': 0.1 }, 'any real storey', { 'storeys.1.y.driftMm': 0.1 }],
    ],
  ],
  [
    'cross-strength',
    [
      ['hotel', { 'storeys.8.x.ultimateKN': times(5) }, 'weight it carries', { 'storeys.8.x.ultimateKN': times(2) }],
      ['office', { 'storeys.4.x.ultimateKN': 3000 }, 'elastically', { 'storeys.4.x.ultimateKN': 9000 }],
      ['steel', { 'storeys.2.x.ultimateKN': 9000 }, 'still elastic', { 'storeys.2.x.ultimateKN': 3000 }],
      [
        'hotel',
        { 'storeys.8.columnAreaMm2': 1e6, 'storeys.8.fcNPerMm2': 24, 'storeys.8.x.wallAreaMm2': 0 },
        '0.25 Fc',
        { 'storeys.8.columnAreaMm2': 1e7, 'storeys.8.fcNPerMm2': 24, 'storeys.8.x.wallAreaMm2': 0 },
      ],
      ['hotel', { 'storeys.8.x.wallAreaMm2': 3e6 }, 'βu of 1F (0)', { 'storeys.8.y.wallAreaMm2': 3e6 }],
      ['hotel', { 'storeys.8.x.braceShare': 0.5 }, 'βu of 1F (0)', { 'storeys.8.y.braceShare': 0.5 }],
      ['hotel', { 'storeys.8.y.ultimateWallShare': 0 }, '1F (B): walls', { 'storeys.8.y.ultimateWallShare': 0.5 }],
    ],
  ],
  [
    'n1457-parameters',
    [
      ['library', { 'limitStrength.x.fh': 0.6 }, 'Fh (0.6) is below', { 'limitStrength.x.fh': 0.65 }],
      [
        'library',
        { 'limitStrength.x.fh': 0.6, 'storeys.*.x.safetyDriftMm': undefined },
        'Fh (0.6) is below',
        { 'storeys.*.x.safetyDriftMm': undefined },
      ],
      ['library', { 'limitStrength.x.tsS': 1.03 }, 'Ts (1.03 s)', { 'limitStrength.x.tsS': 0.93 }],
      [
        'library',
        { 'limitStrength.x.tsS': 1.5, 'storeys.*.x.safetyDriftMm': undefined },
        'Ts (1.5 s) is longer',
        { 'storeys.*.x.safetyDriftMm': undefined },
      ],
      [
        'library',
        { 'limitStrength.x': { tdS: 2, tsS: 2, fh: 1 }, 'storeys.*.x.driftMm': undefined },
        'Td (2 s) is longer',
        { 'storeys.*.x.driftMm': undefined },
      ],
      ['library', { 'storeys.0.x.bs': 0.6 }, "top storey's Bsi (0.6)", { 'storeys.0.x.bs': 1.2 }],
    ],
  ],
  ['n1457-drift', [['library', timberDrifting(267), 'over 1/15', timberDrifting(266)]]],
  [
    'n1793-3',
    [['hotel', studied('storeys.1.studiedAi', { ai: 1 }), 'Ai (1)', studied('storeys.1.studiedAi', { ai: 1.5 })]],
  ],
  [
    'order-88.4',
    [
      [
        'hotel',
        studied('provisos.studiedBasementK', { k: 0.03 }),
        'k (0.03)',
        studied('provisos.studiedBasementK', { k: 0.05 }),
      ],
    ],
  ],
  [
    'order-87',
    [['hotel', studied('provisos.studiedGf', { gf: 1.1 }), 'Gf (1.1)', studied('provisos.studiedGf', { gf: 1.8 })]],
  ],
  [
    'order-87.storey',
    [['hotel', studied('provisos.studiedCf', { x: 0.3 }), 'Cf (0.3)', studied('provisos.studiedCf', { x: 0.8 })]],
  ],
  [
    'order-86',
    [
      [
        'hotel',
        studied('provisos.localRoofShape', { mub: 0.4 }),
        'mub (0.4)',
        studied('provisos.localRoofShape', { mub: 0.8 }),
      ],
    ],
  ],
  ['n1457-gs.isolation', [['flats', { 'isolation.gs': 1.22 }, 'Gs (1.22)', { 'isolation.gs': 1.23 }]]],
  [
    'cross-isolation',
    [
      ['flats', { 'isolation.baseWeightKN': 3000 }, '(3000 kN) is below', { 'isolation.baseWeightKN': 5000 }],
      ['isolatedHouse', { 'isolation.baseWeightKN': 1000 }, 'is above', { 'isolation.baseWeightKN': 500 }],
      ['flats', { 'isolation.supports.*.snowKN': 0 }, 'snow forces (0 kN)', { 'isolation.supports.*.snowKN': 20 }],
      ['flats', { 'isolation.devices.0.areaMm2': 6e6 }, 'laminated', { 'isolation.devices.0.areaMm2': 7e5 }],
      ['flats', { 'isolation.devices.*.ultimateDeformationM': 1.4 }, 'diameter', {}],
    ],
  ],
  [
    'cross-overturning',
    [
      [
        'flats',
        { 'isolation.supports.*.seismicKN.y': times(0.7) },
        'needs at least',
        { 'isolation.supports.*.seismicKN.y': times(0.9) },
      ],
      ['flats', { 'isolation.supports.*.seismicKN.x': 0, widthM: undefined }, 'add up to 0 kN', { widthM: undefined }],
    ],
  ],
  ['cross-index', [['school', { 'storeys.2.x.is': 4.8 }, 'Is of 1F (4.8)', { 'storeys.2.x.is': 1.2 }]]],
  ['cross-unused', [['office', { isolation: { baseWeightKN: 4000 } }, 'nothing of notice 2009', { c0: 0.2 }]]],
])('%s', (clause, rows) => {
  test.each(rows)('in the %s example, %j is an alert that says "%s"', (name, lie, words, honest) => {
    expect(alertsOf(name, lie, clause).join()).toContain(words);
    expect(alertsOf(name, honest, clause)).toEqual([]);
  });
});

test('an input that the route does not check is named, without an alert', () => {
  const edits = { 'storeys.4.x.ultimateKN': 9000, limitStrength: { x: { fh: 0.7 } } };
  const [unused] = resultsOf('office', edits, 'cross-unused');
  expect([unused.status, unused.alert]).toEqual(['manual', undefined]);
  expect(unused.reason.en).toContain('limitStrength, x.ultimateKN.');
  expect(resultsOf('office', {}, 'cross-unused')).toMatchObject([{ status: 'pass' }]);
});

test('snow outside a heavy-snow area is named as unused', () => {
  expect(resultsOf('office', { 'storeys.1.snowKN': 200 }, 'cross-unused')[0].reason.en).toContain('snowKN');
  expect(resultsOf('house', {}, 'cross-unused')).toMatchObject([{ status: 'pass' }]);
});

test('without the floor area, the whole weight is asked for and does not pass', () => {
  expect(resultsOf('office', { floorAreaM2: undefined }, 'cross-weight')).toMatchObject([
    { status: 'manual', missing: ['parts[0].floorAreaM2'] },
  ]);
});

test('without the areas to compare, a cross-check asks for them and does not pass', () => {
  const bare = { floorAreaM2: undefined, buildingAreaM2: undefined, widthM: undefined };
  for (const clause of ['cross-plan', 'cross-weight']) {
    expect(resultsOf('office', bare, clause)).toMatchObject([
      { status: 'manual', missing: expect.arrayContaining(['parts[0].floorAreaM2']) },
    ]);
  }
});

test.each([
  ['office', 'declared-drawings', 'storey heights 3 / 3.6 / 3.6 / 3.6 / 4 m'],
  ['office', 'declared-report', 'drifts in X – / 1.3 / 1.6 / 1.7 / 1.9 mm'],
  ['flats', 'declared-devices', 'δu 0.72 / 0.72 / 0.65 m'],
])('in the %s example, %s shows the figures to compare', (name, clause, words) => {
  const [question] = resultsOf(name, {}, clause);
  expect([question.status, question.alert]).toEqual(['manual', undefined]);
  expect(question.reason.en).toContain(words);
});
