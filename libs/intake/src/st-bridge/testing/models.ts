import { parseModel } from '../parse-model.js';
import { readModel } from '../read-model.js';

const PLAN = [
  [0, 0],
  [6000, 0],
  [6000, 5000],
  [0, 5000],
];

export const level = (name, height, kind = 'GENERAL') => ({ name, height, kind });

/** How each version spells what the fixture holds. */
const SPELLING = {
  '1.3.00': {
    namespace: '',
    axes: 'xyz',
    node: 'idNode',
    concrete: 'concrete_strength',
    corners: (ids) => `<StbNodeid_List>${ids.map((id) => `<StbNodeid id="${id}"/>`).join('')}</StbNodeid_List>`,
    column: '><StbSecFigure><StbSecRect DX="600" DY="500"/></StbSecFigure>',
    girder:
      '><StbSecFigure><StbSecHaunch width_start="400" depth_start="900" width_center="400" depth_center="700"/></StbSecFigure>',
    wall: ' depth="200">',
    slab: '><StbSecFigure><StbSecStraight depth="150"/></StbSecFigure>',
    steel: (kind, attributes) =>
      `<StbSecSteel${kind} pos="ALL" ${attributes}/><StbSecSteel${kind} pos="END" shape=""/>`,
    opening: (size) => [`<StbOpen id="1" ${size}/>`, '', '', ''],
  },
  '2.0.2': {
    namespace: ' xmlns="https://www.building-smart.or.jp/dl"',
    axes: 'XYZ',
    node: 'id_node',
    concrete: 'strength_concrete',
    corners: (ids) => `<StbNodeIdOrder>${ids.join(' ')}</StbNodeIdOrder>`,
    column: '><StbSecFigureColumn_RC><StbSecColumn_RC_Rect width_X="600" width_Y="500"/></StbSecFigureColumn_RC>',
    girder:
      '><StbSecFigureBeam_RC><StbSecBeam_RC_Straight width="400" depth="700"/></StbSecFigureBeam_RC><StbSecBarBeam_RC_Same D_stirrup="D13"/>',
    wall: '><StbSecFigureWall_RC><StbSecWall_RC_Straight t="200"/></StbSecFigureWall_RC>',
    slab: '><StbSecFigureSlab_RC><StbSecSlab_RC_Straight depth="150"/></StbSecFigureSlab_RC>',
    steel: (kind, attributes) =>
      `<StbSecSteelFigure${kind}_S><StbSecSteel${kind}_S_Same ${attributes}/></StbSecSteelFigure${kind}_S>`,
    opening: (size) => [
      '<StbOpenIdList><StbOpenId id="1"/></StbOpenIdList>',
      `<StbOpens><StbOpen id="1" ${size}/></StbOpens>`,
      '',
      '',
    ],
  },
};
SPELLING['2.1.0'] = {
  ...SPELLING['2.0.2'],
  column: '><StbSecFigureColumn_RC><StbSecColumnRect width_X="600" width_Y="500"/></StbSecFigureColumn_RC>',
  girder: '><StbSecFigureBeam_RC order="1"><StbSecBeamStraight width="400" depth="700"/></StbSecFigureBeam_RC>',
  opening: (size) => [
    '',
    '',
    '<StbOpenArrangements><StbOpenArrangement id="1" id_section="9" kind_member="WALL" id_member="1"/></StbOpenArrangements>',
    `<StbSecOpen_RC id="9" name="O1" ${size}/>`,
  ],
};

export const VERSIONS = Object.keys(SPELLING);

/**
 * One bay of 6 m by 5 m. Each storey has four columns, four girders and a slab; in concrete, also a shear wall along X.
 * `opening` is in the lowest wall. Node ids start from `firstId`.
 */
export function modelText({
  version = '2.0.2',
  levels = [level('1FL', 0), level('2FL', 4000), level('RFL', 7500, 'ROOF')],
  structure = 'RC',
  opening = undefined,
  firstId = 1,
} = {}) {
  const words = SPELLING[version];
  const [x, y, z] = words.axes;
  const node = (floor, corner) => firstId + 4 * floor + (corner % 4);
  const [inWall, inMembers, arranged, inSections] = opening
    ? words.opening(`length_X="${opening[0]}" length_Y="${opening[1]}"`)
    : ['', '', '', ''];
  const perStorey = (make) =>
    levels
      .slice(1)
      .flatMap((_, floor) => make(floor))
      .join('\n');
  const perCorner = (make) => perStorey((floor) => PLAN.map((_, corner) => make(floor, corner)));
  const bar = (tag, name, ends, from, to) =>
    `<${tag} id="${from}" name="${name}" ${words.node}_${ends[0]}="${from}" ${words.node}_${ends[1]}="${to}" id_section="1" kind_structure="${structure}"/>`;
  const slab = (floor) =>
    `<StbSlab id="${floor + 1}" name="S1" id_section="1" kind_structure="RC">${words.corners([0, 1, 2, 3].map((corner) => node(floor + 1, corner)))}</StbSlab>`;
  const wall = (floor) => {
    const corners = words.corners([node(floor, 0), node(floor, 1), node(floor + 1, 1), node(floor + 1, 0)]);
    const attributes = `id="${floor + 1}" name="EW20" id_section="1" kind_structure="RC" kind_wall="WALL_SHEAR"`;
    return `<StbWall ${attributes}>${corners}${floor === 0 ? inWall : ''}</StbWall>`;
  };
  return `<?xml version="1.0" encoding="UTF-8"?>
<ST_BRIDGE version="${version}"${words.namespace}>
<StbCommon project_name="試験棟" ${words.concrete}="Fc21"/>
<StbModel>
<StbNodes>
${levels.flatMap(({ height }, floor) => PLAN.map(([east, north], corner) => `<StbNode id="${node(floor, corner)}" ${x}="${east}" ${y}="${north}" ${z}="${height}"/>`)).join('\n')}
</StbNodes>
<StbStories>
${levels.map(({ name, height, kind }) => `<StbStory name="${name}" height="${height}" kind="${kind}" ${words.concrete}="FC0"/>`).join('\n')}
</StbStories>
<StbMembers>
<StbColumns>
${perCorner((floor, corner) => bar('StbColumn', `${floor + 1}C1`, ['bottom', 'top'], node(floor, corner), node(floor + 1, corner)))}
</StbColumns>
<StbGirders>
${perCorner((floor, corner) => bar('StbGirder', `${floor + 2}G1`, ['start', 'end'], node(floor + 1, corner), node(floor + 1, corner + 1)))}
</StbGirders>
<StbSlabs>${perStorey(slab)}</StbSlabs>
<StbWalls>${structure === 'RC' ? perStorey(wall) : ''}</StbWalls>${inMembers}${arranged}
</StbMembers>
<StbSections>
<StbSecColumn_RC id="1" name="C1" strength_concrete="FC27"${words.column}</StbSecColumn_RC>
<StbSecBeam_RC id="1" name="G1"${words.girder}</StbSecBeam_RC>
<StbSecWall_RC id="1" name="EW20" strength_concrete="Fc24"${words.wall}</StbSecWall_RC>
<StbSecSlab_RC id="1" name="S1"${words.slab}</StbSecSlab_RC>${inSections}
<StbSecColumn_S id="1" name="C1">${words.steel('Column', 'shape="□-300x12" strength_main="STKR400"')}</StbSecColumn_S>
<StbSecBeam_S id="1" name="G1">${words.steel('Beam', 'shape="H-400" strength_main="SN400B"')}</StbSecBeam_S>
<StbSecSteel>
<StbSecRoll-BOX name="□-300x12" type="STKR" A="300" B="300" t="12" r="24"/>
<StbSecRoll-H name="H-400" type="H" A="400" B="200" t1="8" t2="13" r="0"/>
</StbSecSteel>
</StbSections>
</StbModel>
</ST_BRIDGE>
`;
}

export function read(text) {
  const model = readModel(Buffer.from(text));
  if (!model.ok) throw new Error(JSON.stringify(model.faults));
  return model;
}

export function parsed(text) {
  const outcome = parseModel(Buffer.from(text));
  if (!outcome.ok) throw new Error(JSON.stringify(outcome.faults));
  return outcome.model;
}
