import { segmentsOf, steelProperties } from '#model';
import { oneMember } from '../testing/one-member.js';

/** Each segment as `mm from the start: depth`. */
const depths = ({ member }, length = 6000) =>
  segmentsOf(member)
    .map(
      ({ to, profile: { outline, steels } }) =>
        `${Math.round(to * length)}:${(outline ?? steels[0].shape.figure).depth}`,
    )
    .join(' ');
const at = (tag, ...rows) => rows.map(([pos, attributes]) => `<${tag} pos="${pos}" ${attributes}/>`).join('');
const size = (depth) => `width="400" depth="${depth}"`;
const ordered = (...figures) =>
  figures.map((figure, index) => `<StbSecFigureBeam_RC order="${index + 1}">${figure}</StbSecFigureBeam_RC>`).join('');

const HAUNCHED = at('StbSecBeam_RC_Haunch', ['START', size(1100)], ['CENTER', size(700)], ['END', size(900)]);
const HAUNCHES = { own: 'haunch_start="1000" haunch_end="500" kind_haunch_end="DROP"' };

test.each([
  [
    '1.x',
    '<StbSecHaunch width_start="400" depth_start="1100" width_center="400" depth_center="700" width_end="400" depth_end="900"/>',
    HAUNCHES,
  ],
  ['2.0', HAUNCHED, HAUNCHES],
  [
    '2.1',
    ordered(
      '<StbSecBeamTaper start_width="400" start_depth="1100" end_width="400" end_depth="700"/>',
      `<StbSecBeamStraight ${size(700)}/>`,
      `<StbSecBeamStraight ${size(900)}/>`,
    ),
    {
      inside:
        '<StbGirderConcreteSwitch order="1" distance="1000"/><StbGirderConcreteSwitch order="2" distance="5500"/>',
    },
  ],
])('haunches slope or drop in %s', (_, figure, member) => {
  const girder = oneMember('Girder', 'Beam_RC', figure, member);
  expect([depths(girder), girder.omitted]).toEqual(['250:1050 500:950 750:850 1000:750 5500:700 6000:900', []]);
});

test('a haunch counts from the offset end, and one of no length leaves the centre', () => {
  const own = 'haunch_start="1000" kind_haunch_start="DROP" offset_start_X="300" haunch_end="0"';
  const girder = oneMember('Girder', 'Beam_RC', HAUNCHED, { own });
  expect([depths(girder), girder.omitted]).toEqual([
    '1300:1100 6000:700',
    [expect.stringMatching(/^slight: No length/)],
  ]);
});

test('a taper runs the whole length, from the end that is named the outer', () => {
  const taper = at('StbSecSteelBeam_S_Taper', ['START', 'shape="H600"'], ['END', 'shape="H400"']);
  const from = (own) => depths(oneMember('Girder', 'Beam_S', taper, { own, named: 'isOutin="true"' }));
  expect(from('section_io_start="OUT" section_io_end="IN"')).toBe('1500:575 3000:525 4500:475 6000:425');
  expect(from('section_io_start="IN" section_io_end="OUT"')).toBe('1500:425 3000:475 4500:525 6000:575');
});

test('steel changes at its splices', () => {
  const shapes = (tag, ...pairs) =>
    at(tag, ...pairs.map((pair) => [pair.split(' ')[0], `shape="${pair.split(' ')[1]}"`]));
  const own = 'joint_start="1200" joint_end="900" haunch_start="600" kind_haunch_start="DROP"';
  const spliced = shapes('StbSecSteelBeam_S_Joint', 'START H600', 'CENTER H400', 'END H500');
  expect(depths(oneMember('Girder', 'Beam_S', spliced, { own }))).toBe('1200:600 5100:400 6000:500');
  const five = shapes('StbSecSteelBeam_S_FiveTypes', 'START H600', 'HAUNCH_S H500', 'CENTER H400');
  expect(depths(oneMember('Girder', 'Beam_S', five, { own }))).toBe('600:600 1200:500 6000:400');
  const column = shapes('StbSecSteelColumn_S_NotSame', 'TOP H400', 'BOTTOM H600');
  for (const splice of ['joint_bottom="1000"', 'joint_top="3000"'])
    expect(depths(oneMember('Column', 'Column_S', column, { own: splice }), 4000)).toBe('1000:600 4000:400');
});

test.each([
  ['', false],
  ['isReferenceDirection="false"', true],
  ['direction="False"', false],
  ['direction="True"', true],
])('a steel column with %j is turned: %s', (named, isTurned) => {
  const { section } = oneMember(
    'Column',
    'Column_S',
    '<StbSecSteelColumn_S_Same shape="H400" strength_main="sn490b"/>',
    { named },
  );
  expect(section.centre.steels).toMatchObject([{ isTurned, grade: 'SN490B', webGrade: 'SN490B' }]);
});

test.each([
  ['shape="H400" direction_type="H"', ['H400 true 0']],
  ['shape="H400" direction_type="I"', ['H400 false 0']],
  ['shape_X="H600" shape_Y="H400"', ['H600 true 0', 'H400 false 0']],
  ['shape_H="H400" shape_T="T" direction_type="T2"', ['H400 false 0', 'T true 1']],
  ['shape_H="H400" shape_T1="T" shape_T2="T" direction_type="H"', ['H400 true 0', 'T false 1', 'T false -1']],
])('SRC holds %s, which may stop above its foot', (attributes, expected) => {
  const steel = `<StbSecSteelColumn_SRC_NotSame pos="TOP"><StbSecSteelColumn_SRC_Shape ${attributes}/></StbSecSteelColumn_SRC_NotSame>`;
  const { section } = oneMember('Column', 'Column_SRC', `<StbSecColumnCircle D="900"/>${steel}`);
  expect(section.end.steels.map(({ shape, isTurned, side }) => `${shape.name} ${isTurned} ${side}`)).toEqual(expected);
  expect(section.start).toMatchObject({ outline: { shape: 'circle', depth: 900 }, steels: [] });
});

test.each([
  ['Roll-L type="SINGLE" A="65" B="65" t1="6" t2="6" r1="8.5" r2="4"', 752.7],
  ['Roll-L type="BACKTOBACK" A="65" B="65" t1="6" t2="6" r1="8.5" r2="4"', 2 * 752.7],
  ['Roll-2C type="FACETOFACE" A="200" B="80" t1="7" t2="11"', 2 * (2 * 80 * 11 + 178 * 7)],
  ['Roll-C type="2C" A="200" B="80" t1="7" t2="11"', 2 * (2 * 80 * 11 + 178 * 7)],
  ['LipC H="100" A="50" C="20" t="2"', 2 * (100 + 2 * 50 + 2 * 20 - 8)],
  ['FlatBar B="125" t="12"', 1500],
  ['RoundBar R="20"', 100 * Math.PI],
])('%s has %d mm²', (shape, area) => {
  const { section } = oneMember('Brace', 'Brace_S', '<StbSecSteelBrace_S_Same shape="V"/>', {
    shapes: `<StbSec${shape} name="V"/>`,
  });
  expect(steelProperties(section.centre.steels).areaMm2).toBeCloseTo(area, 0);
});

const LISTED = [-300, 0, 300].flatMap((x) =>
  [-250, 250].map((y) => `<StbSecBaseConventionalAnchorBolt offset_X="${x}" offset_Y="${y}"/>`),
);
const PLATE = '<StbSecBaseConventional_S_Plate B_X="700" B_Y="600" t="36"/>';
const places = (bolts) => bolts.positions.map(({ alongWidth, alongDepth }) => `${alongWidth},${alongDepth}`).sort();

test.each([
  [
    '2.0',
    '<StbSecBaseConventional_S_AnchorBolt name_bolt="M30" length_bolt="750" arrangement_bolt="STD" D1_X="50" D2_X="50" D1_Y="50" D2_Y="50" N_X="3" N_Y="2"/>',
  ],
  [
    '2.1',
    `<StbSecBaseConventionalAnchorBolts name_bolt="M30" L="750">${LISTED.join('')}</StbSecBaseConventionalAnchorBolts>`,
  ],
])('an exposed base has its bolts in %s', (_, bolts) => {
  const { base } = oneMember(
    'Column',
    'Column_S',
    `<StbSecSteelFigureColumn_S base_type="EXPOSE"/>${PLATE}${bolts}`,
  ).section;
  expect(base).toMatchObject({
    kind: 'exposed',
    plate: { width: 700, depth: 600 },
    bolts: { diameter: 30, length: 750 },
  });
  expect(places(base.bolts)).toEqual(['-300,-250', '-300,250', '0,-250', '0,250', '300,-250', '300,250']);
});

test('a proprietary base has its code, and NONE is no base', () => {
  const baseOf = (inner) => oneMember('Column', 'Column_S', inner).section.base;
  expect(baseOf('<StbSecBaseProduct_S product_code="EB400"/>')).toEqual({ kind: 'exposed', product: 'EB400' });
  expect(baseOf('<StbSecSteelFigureColumn_S base_type="NONE"/>')).toBeUndefined();
});

test.each([
  [
    'Slab_RC',
    at('StbSecSlab_RC_Haunch', ['BASE', 'depth="200"'], ['CENTER', 'depth="150"'], ['HAUNCH', 'depth="600"']),
    [150, 200],
  ],
  ['Slab_RC', '<StbSecSlab_RC_ConventionalTaper base_depth="200" tip_depth="150"/>', [150, 200]],
  ['Slab_RC', '<StbSecHaunch depth_base="200" depth_center="150" length_haunch="600"/>', [150, 200]],
  ['SlabDeck', '<StbSecSlabDeckStraight depth="130"/><StbSecProductSlabDeck depth_deck="50"/>', [105, 105]],
  ['SlabDeck', '<StbSecSlabDeckProduct top_concrete="80" depth_deck="50"/>', [105, 105]],
])('the thickness of a %s is read from %s', (tag, figure, expected) => {
  const { section } = oneMember('Slab', tag, figure);
  expect([section.thickness, section.greatestThickness]).toEqual(expected);
});
