import { nameOfPlace, ownWeights } from '#model';
import { attachedModel } from '../attached.js';
import { modelText, parsed, VERSIONS } from '../testing/models.js';
import { oneMember } from '../testing/one-member.js';

const BEAM = '<StbSecBeam_RC_Straight width="400" depth="700"/>';
const WALL = '<StbSecWall_RC_Straight t="200"/>';
const girder = (options) => oneMember('Girder', 'Beam_RC', BEAM, options);
const brace = (options, shape = 'H400') =>
  oneMember('Brace', 'Brace_S', `<StbSecSteelBrace_S_Same shape="${shape}"/>`, options);

test('a member has its key, mark, ends and via nodes', () => {
  const own = 'name="2G1" rotate="15" condition_end="PIN" offset_start_Y="100" level="-50" isFoundation="TRUE"';
  const inside = '<StbGirderViaNode><StbNodeIdOrder>7</StbNodeIdOrder></StbGirderViaNode>';
  const { member, omitted } = girder({ own, inside });
  expect(member).toMatchObject({
    key: 'Girder:12',
    name: '2G1',
    mark: 'M1',
    rotateDeg: 15,
    isFoundation: true,
    via: [{ id: '7' }],
  });
  expect(member.start).toEqual({ node: { id: '2', x: 0, y: 0, z: 4000 }, offset: { x: 0, y: 100, z: 0 } });
  expect([member.end.condition, member.end.offset.z, member.concrete.fcNPerMm2, omitted]).toEqual([
    'pinned',
    -50,
    24,
    [],
  ]);
});

test.each([
  ['', undefined],
  ['feature_brace="TENSION"', true],
  ['future_brace="TENSIONANDCOMPRESSION"', false],
])('a brace with %j is tension-only: %s', (own, tensionOnly) => {
  expect(brace({ own }).member.tensionOnly).toBe(tensionOnly);
});

test('a wall has its slits, openings and offsets, and a cantilever slab spans one way', () => {
  const inside = `<StbOpen position_X="0" position_Y="900" length_X="1200" length_Y="1000"/>
<StbWallOffsetList><StbWallOffset id_node="4" offset_X="-350"/></StbWallOffsetList>`;
  const { member } = oneMember('Wall', 'Wall_RC', WALL, {
    own: 'slit_left="25" slit_right="0" slit_upper="0" slit_bottom="0"',
    inside,
  });
  expect(member.slits).toEqual({ top: false, bottom: false, left: true, right: false });
  expect([member.openings, member.offsets.map(({ x }) => x)]).toEqual([
    [{ x: 0, y: 900, width: 1200, height: 1000 }],
    [0, -350, 0, 0],
  ]);
  expect(oneMember('Slab', 'Slab_RC', '', { own: 'kind_slab="CANTI" angle_load="90"' }).member).toMatchObject({
    isCantilever: true,
    loadDirection: 'oneWay',
    loadAngleDeg: 90,
  });
});

test('between two levels the weaker concrete counts, and a repeated id still gives keys of their own', () => {
  const strengths = ['FC30', 'FC27', 'FC0'];
  const text = modelText()
    .replace(' strength_concrete="FC27"', '')
    .replaceAll('"FC0"', () => `"${strengths.shift()}"`);
  const { members } = parsed(text.replace(/<StbSlab .*/, '$&$&'));
  const strengthsOf = (kind) => [
    ...new Set(members.filter((one) => one.kind === kind).map(({ concrete }) => concrete.fcNPerMm2)),
  ];
  expect([strengthsOf('Column'), strengthsOf('Girder')]).toEqual([
    [27, 21],
    [27, 21],
  ]);
  expect(members.filter(({ kind }) => kind === 'Slab').map(({ key }) => key)).toEqual(['Slab:1', 'Slab:1#2', 'Slab:2']);
});

test.each([
  ['<StbX_Axis name="2" distance="6000"/><StbY_Axis name="B" distance="5000"/>', '2, B'],
  [
    `<StbParallelAxes X="1000" Y="0" angle="270"><StbParallelAxis name="X2" distance="5000"/></StbParallelAxes>
<StbDrawingAxes><StbDrawingLineAxis name="a" start_X="0" start_Y="4000" end_X="1" end_Y="4000"/></StbDrawingAxes>`,
    'X2, a+1000',
  ],
  [
    '<StbArcAxes X="6000" Y="0"><StbArcAxis name="A" radius="5000"/></StbArcAxes><StbRadialAxes X="6000" Y="0"><StbRadialAxis name="R" angle="90"/></StbRadialAxes>',
    'R, A',
  ],
])('grid lines are read from %s', (axes, name) => {
  const { model } = girder({ lists: `<StbAxes>${axes}</StbAxes>` });
  expect(nameOfPlace(model, model.nodes[4])).toBe(`${name}, z=4000`);
});

test.each([
  ['a damper', () => oneMember('DampingDevice', 'DampingDevice', ''), /^grave: Elements of this kind/],
  ["a vendor's list", () => girder({ lists: '<Stairs><Stair/></Stairs>' }), /^grave: Elements of this kind/],
  ['a missing section', () => girder({ own: 'kind_structure="S"' }), /^grave: The section/],
  ['a section of no size', () => oneMember('Slab', 'Slab_RC', ''), /^grave: The size/],
  ['an impossible pipe', () => brace({ shapes: '<StbSecPipe name="P" D="4" t="4"/>' }, 'P'), /^grave: Its steel/],
  [
    'a CFT that is no tube',
    () => oneMember('Column', 'Column_CFT', '<StbSecSteel_Same shape="T"/>'),
    /^grave: Its steel/,
  ],
  ['an unknown release', () => girder({ own: 'condition_start="SPRING"' }), /^grave: condition_start is "SPRING"/],
  ['an angle that is no number', () => girder({ own: 'rotate="x"' }), /^grave: rotate is "x"/],
  ['concrete of no strength', () => girder({ own: 'strength_concrete="high"' }), /^slight: The strength/],
  ['a lightweight girder', () => girder({ own: 'strength_concrete="LC24"' }), /^grave: Its lightweight/],
  [
    'an opening that is not listed',
    () => oneMember('Wall', 'Wall_RC', WALL, { inside: '<StbOpenId id="3"/>' }),
    /^grave: .*opening/,
  ],
  ['a dummy', () => girder({ own: 'kind_structure="UNDEFINED"' }), /^slight: A dummy/],
  ['a lone slit of zero', () => oneMember('Wall', 'Wall_RC', WALL, { own: 'slit_left="0"' }), /^slight: A slit/],
  ["a vendor's attribute", () => girder({ own: 'prestress="900" spare="0"' }), /^slight: "prestress"/],
  [
    'loads in the file',
    () => girder({ after: '<StbCalData><StbCalLoad/></StbCalData><StbAnaModels/>' }),
    /^slight: .*own loads/,
  ],
])('%s is an omission', (_, make, reason) => {
  expect(make().omitted).toEqual([expect.stringMatching(reason)]);
});

const weightOf = ({ model, member }) => ownWeights(model).get(member);

test('a member is weighed with its haunches, added concrete, fillets and fill', () => {
  const haunched = `${BEAM}<StbSecBeam_RC_Haunch pos="START" width="400" depth="1100"/>`;
  expect(
    weightOf(oneMember('Girder', 'Beam_RC', haunched, { own: 'haunch_start="1000" thickness_add_left="100"' })),
  ).toBeCloseTo(24 * 0.5 * (6 * 0.7 + 0.4 / 2));
  expect(weightOf(brace())).toBeCloseTo(77 * 83.37e-4 * Math.sqrt(52));
  const tube = oneMember('Column', 'Column_CFT', '<StbSecSteelColumn_CFT_Same shape="BOX" strength="SN490"/>');
  expect(weightOf(tube)).toBeCloseTo(4 * (77 * (0.4 ** 2 - 0.36 ** 2) + 23 * 0.36 ** 2));
  const parapet = oneMember('Parapet', 'Parapet_RC', '<StbSecParapet_RC_TypeI t_T="150" depth_H="1000"/>');
  expect(weightOf(parapet)).toBeCloseTo(24 * 6 * 0.15);
  expect(weightOf(brace({}, 'unknown'))).toBeUndefined();
});

test.each(VERSIONS)('in %s, concrete is weighed between the faces of what it meets', (version) => {
  const text = modelText({ version, opening: [1000, 2000] });
  const weights = new Map([...ownWeights(parsed(text))].map(([{ key }, weightKN]) => [key, weightKN / 24]));
  const volumes = [0.3 * 4, 5.4 * 0.4 * 0.55, 30 * 0.15, (5.4 * 3.3 - 2) * 0.2];
  expect(['Column:1', 'Girder:5', 'Slab:1', 'Wall:1'].map((key) => weights.get(key))).toEqual(
    volumes.map((one) => expect.closeTo(one)),
  );
  expect(
    attachedModel({ name: 'a.stb', bytes: Buffer.from(text) }).storeys.map(({ floorAreaM2 }) => floorAreaM2),
  ).toEqual([30, 30]);
});

test('a wall under a sloping roof keeps its weight, and a sloping slab gives its area in plan', () => {
  const text = modelText().replaceAll(/(X="6000" Y="\d+") Z="7500"/g, '$1 Z="10000"');
  const [, weightKN] = [...ownWeights(parsed(text))].find(([{ key }]) => key === 'Wall:2');
  expect(weightKN).toBeCloseTo(24 * 0.2 * 5.4 * 4.75 * (1 - 0.7 / 6));
  expect(attachedModel({ name: 'a.stb', bytes: Buffer.from(text) }).storeys[0].floorAreaM2).toBe(30);
});
