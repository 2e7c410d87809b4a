import { parsed } from './models.js';

const PLACES = [
  [0, 0, 0],
  [0, 0, 4000],
  [6000, 0, 4000],
  [6000, 0, 0],
  [6000, 5000, 4000],
  [0, 5000, 4000],
  [3000, 0, 4000],
];

const ENDS = {
  Column: 'id_node_bottom="1" id_node_top="2"',
  Girder: 'id_node_start="2" id_node_end="3"',
  Brace: 'id_node_start="1" id_node_end="3"',
  Parapet: 'id_node_start="2" id_node_end="3"',
};
const CORNERS = { Wall: '1 4 3 2', Slab: '2 3 5 6' };

const SHAPES = `<StbSecRoll-H name="H400" A="400" B="200" t1="8" t2="13" r="13"/>
<StbSecBuild-H name="H600" A="600" B="200" t1="8" t2="13"/><StbSecBuild-H name="H500" A="500" B="200" t1="8" t2="13"/>
<StbSecRoll-T name="T" A="200" B="200" t1="8" t2="13" r="13"/><StbSecBuild-BOX name="BOX" A="400" B="400" t1="20" t2="20"/>`;

/** A model of one member: a column of 4 m, a girder or parapet of 6 m, a wall or a brace between the two, or a slab of 30 m². */
export function oneMember(
  kind,
  sectionTag,
  section,
  { own = '', inside = '', named = '', common = '', shapes = '', lists = '', after = '' } = {},
) {
  const corners = CORNERS[kind] ? `<StbNodeIdOrder>${CORNERS[kind]}</StbNodeIdOrder>` : '';
  const model = parsed(`<ST_BRIDGE version="2.0.2"><StbCommon strength_concrete="Fc24">${common}</StbCommon><StbModel>
<StbNodes>${PLACES.map(([x, y, z], index) => `<StbNode id="${index + 1}" X="${x}" Y="${y}" Z="${z}"/>`).join('')}</StbNodes>${lists}
<StbMembers><Stb${kind}s><Stb${kind} id="12" id_section="1" ${ENDS[kind] ?? ''} ${own}>${corners}${inside}</Stb${kind}></Stb${kind}s></StbMembers>
<StbSections><StbSec${sectionTag} id="1" name="M1" ${named}>${section}</StbSec${sectionTag}><StbSecSteel>${SHAPES}${shapes}</StbSecSteel></StbSections>
</StbModel>${after}</ST_BRIDGE>`);
  const [member] = model.members;
  const omitted = model.omissions.map(({ bearsLoad, reason }) => `${bearsLoad ? 'grave' : 'slight'}: ${reason.en}`);
  return { model, member, section: member.section, omitted };
}
