import { oneMember } from '../testing/one-member.js';

const rows = (list) => list.map(({ layer, count, bar }) => `${layer}: ${count}-${bar.name} ${bar.grade}`);
const GRADES = '<StbReinforcementStrength D="D25" strength="SD390"/><StbReinforcement_Strength D="D13" SD="SD295A"/>';
const BEAM = '<StbSecBeam_RC_Straight width="400" depth="700"/>';
const COLUMN = '<StbSecColumn_RC_Rect width_X="700" width_Y="700"/>';

test.each([
  [
    '1.x',
    'D_reinforcement_main="D25" D_stirrup="D13" depth_cover_top="50" depth_cover_bottom="0"',
    '<StbSecBeam_Same_Section count_main_top_1st="4" count_main_top_2nd="2" count_main_top_3rd="0" count_main_bottom_1st="3" pitch_stirrup="200" count_stirrup="2"/>',
  ],
  [
    '2.0',
    '',
    `<StbSecBarArrangementBeam_RC depth_cover_top="50"><StbSecBarBeam_RC_Same D_main="D25" D_stirrup="D13"
N_main_top_1st="4" N_main_top_2nd="2" N_main_bottom_1st="3" pitch_stirrup="200" N_stirrup="2"/></StbSecBarArrangementBeam_RC>`,
  ],
  [
    '2.1',
    '',
    `<StbSecBarBeamSimple depth_cover_top="50" D_stirrup="D13" N_stirrup="2" pitch_stirrup="200"><StbSecBarBeamSimpleMain pos="TOP" step="1" D="D25" N="4"/>
<StbSecBarBeamSimpleMain pos="TOP" step="2" D="D25" N="2"/><StbSecBarBeamSimpleMain pos="BOTTOM" step="1" D="D25" N="3"/></StbSecBarBeamSimple>`,
  ],
])("a beam's bars in %s take what they lack from the model's defaults", (version, named, arrangement) => {
  const covers =
    version === '2.1'
      ? '<StbApply_RC_Beam depth_cover_bottom="30"/><StbApply_RC_Girder depth_cover_top="40" depth_cover_bottom="40"/>'
      : '<StbBeam_RC_RebarPositionApply set_default="true" depth_cover_top_bottom="40"/>';
  const { section, omitted } = oneMember('Girder', 'Beam_RC', BEAM + arrangement, { named, common: GRADES + covers });
  const { top, bottom, stirrups, cover } = section.start.bars;
  expect([rows(top), rows(bottom), omitted]).toEqual([['1: 4-D25 SD390', '2: 2-D25 SD390'], ['1: 3-D25 SD390'], []]);
  expect(stirrups).toMatchObject({ bar: { areaMm2: 126.7, grade: 'SD295A' }, pitch: 200, legs: 2 });
  expect([cover.top.clear, cover.bottom.clear, cover.side.clear]).toEqual([50, 40, undefined]);
});

test("each position has its own bars, and a section's grade overrides the default", () => {
  const at = (pos, count) =>
    `<StbSecBarBeam_RC_ThreeTypes pos="${pos}" D_main="D25" strength_main="SD345" N_main_top_1st="${count}"/>`;
  const { section } = oneMember('Girder', 'Beam_RC', BEAM + at('END', 5) + at('CENTER', 3) + at('START', 6), {
    common: GRADES,
  });
  expect([section.start, section.centre, section.end].flatMap(({ bars }) => rows(bars.top))).toEqual(
    [6, 3, 5].map((count) => `1: ${count}-D25 SD345`),
  );
});

test.each([
  [
    '1.x',
    'D_reinforcement_main="D25" D_reinforcement_band="D13"',
    'Rect_Column_Same count_main_X_1st="3" count_main_Y_1st="4" count_main_total="10" pitch_band="100" count_band_dir_X="2" count_band_dir_Y="0"',
  ],
  [
    '2.0',
    '',
    'BarColumn_RC_RectSame D_main="D25" D_band="D13" N_main_X_1st="3" N_main_Y_1st="4" N_main_total="10" pitch_band="100" N_band_direction_X="2"',
  ],
  ['2.1', '', 'BarColumnRectSameSimple D_main="D25" D_hoop="D13" N_X="3" N_Y="4" pitch_hoop="100" N_hoop_X="2"'],
])("a column's bars in %s leave open what is zero, absent or not set as a default", (_, named, arrangement) => {
  const common = '<StbColumn_RC_RebarPositionApply set_default="false" depth_cover="40"/>';
  const { bars } = oneMember('Column', 'Column_RC', `${COLUMN}<StbSec${arrangement}/>`, { named, common }).section
    .centre;
  expect([rows(bars.x), rows(bars.y), bars.total]).toEqual([['1: 3-D25 undefined'], ['1: 4-D25 undefined'], 10]);
  expect([bars.hoops.pitch, bars.hoops.legsX, bars.hoops.legsY, bars.cover.x.clear]).toEqual([
    100,
    2,
    undefined,
    undefined,
  ]);
});

test('walls and slabs have their meshes', () => {
  const net = '<StbSecWall_RC_Straight t="180"/><StbSecBarWall_RC_DoubleNet pos="HORIZONTAL" D="D13" pitch="150"/>';
  const common = `${GRADES}<StbWall_RC_BarPositionApply set_default="true" depth_cover="40"/>`;
  expect(oneMember('Wall', 'Wall_RC', net, { common }).section.bars).toMatchObject({
    cover: 40,
    meshes: [{ direction: 'horizontal', layers: 2, pitch: 150, bar: { grade: 'SD295A' } }],
  });
  const mesh = '<StbSecBarSlab_RC_2Way pos="LONG_TOP" D="D10D13" pitch="200"/>';
  expect(oneMember('Slab', 'Slab_RC', mesh).section.bars.meshes).toMatchObject([
    { direction: 'long', face: 'top', layers: 1 },
  ]);
});

test.each([
  ['<StbSecBarBeam_RC_Same D_main="D24" N_main_top_1st="4"/>', 'The area of the bar "D24" is unknown'],
  ['<StbSecBarBeamComplex/>', 'placed one by one'],
])('%s gives no bars, and says so', (arrangement, reason) => {
  const { section, omitted } = oneMember('Girder', 'Beam_RC', BEAM + arrangement);
  expect([section.centre.bars?.top ?? [], omitted]).toEqual([[], [expect.stringContaining(reason)]]);
});
