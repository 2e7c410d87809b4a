import { coreProperties, isConcrete, isLine, type LineMember, type Member, type MemberEnd, type Profile } from '#model';
import { DOUBTS, type Doubt } from '../doubts.js';
import { figureOf } from '../sections/line-section.js';

/** Attributes of the format's members that are read, or that bear on no load. Whatever else is stated is reported. */
export const KNOWN_ATTRIBUTE = new RegExp(
  '^((aim_)?offset|id|kind_|condition_|haunch_|joint_|thickness_|slit_|section_io_|type_|angle_|cutback_|xmlns)|' +
    '^(name|guid|globalid|rotate|level|direction|isfoundation|ispress|strength_concrete|concrete_strength)$|' +
    '^(feature_brace|future_brace|direction_load|dir_load)$',
);
export const KNOWN_PART = /^Stb(Node|Open)|(ViaNode|Offset|Offset_?List|Switch)$/;

const DETAILS = /^(Penetration|Joint|PanelZone|Connection)Arrangement$/;

function* ofLine({ section, structure, start, end }: LineMember): Generator<Doubt> {
  if (!section) return;
  const profiles = [section.start, section.centre, section.end];
  if (isConcrete({ structure }) && profiles.some(({ outline }) => !outline)) yield DOUBTS.unsized;
  if (structure !== 'RC' && (section.steels.length === 0 || section.steels.some(({ shape }) => !shape.figure)))
    yield DOUBTS.unknownSteel;
  else if (structure === 'CFT' && profiles.some(({ steels }) => !coreProperties(steels))) yield DOUBTS.unknownSteel;
  const isUnplaced = (profile: Profile, { haunch, joint }: MemberEnd): boolean =>
    !haunch && !joint && profile !== section.centre && figureOf(profile) !== figureOf(section.centre);
  if (!section.isTapered && (isUnplaced(section.start, start) || isUnplaced(section.end, end)))
    yield DOUBTS.unplacedChange;
}

/** What a member lacks, or has only in a form that the model cannot hold. `stated` is its `kind_structure`. */
export function* gapsIn(member: Member, stated: string): Generator<Doubt> {
  const { kind, concrete, structure } = member;
  if (kind === 'Foundation') return;
  if (kind === 'Other') yield DETAILS.test(member.element) ? DOUBTS.detail : DOUBTS.unknownElement;
  else if (stated === 'UNDEFINED' || stated === 'LOAD') yield DOUBTS.dummy;
  else if (!member.section) yield DOUBTS.noSection;
  else {
    if (isLine(member)) yield* ofLine(member);
    else if (member.kind !== 'Parapet') yield* member.section.thickness === undefined ? [DOUBTS.unsized] : [];
    else if (member.nodes.length < 2) yield DOUBTS.noNodes;
    else if (!member.section.width || !member.section.height) yield DOUBTS.unsized;
    const isInFrame = kind !== 'Slab' && kind !== 'Parapet' && kind !== 'Beam';
    if (isInFrame && structure !== 'S' && !concrete?.fcNPerMm2) yield DOUBTS.noStrength;
    if (concrete?.isLightweight) yield isInFrame ? DOUBTS.lightFrame : DOUBTS.lightSlab;
  }
}
