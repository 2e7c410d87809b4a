export type { Bar, BarMesh, BarRow, BeamBars, ColumnBars, Cover, Hoops, PlateBars } from './bars.js';
export {
  isConcrete,
  isLine,
  type Foundation,
  type LineMember,
  type Member,
  type MemberEnd,
  type Opening,
  type OtherMember,
  type Parapet,
  type Slab,
  type Wall,
} from './member.js';
export type { Concrete, Facts, GridLine, Level, LevelKind, Model, Node, Omission, Point } from './model.js';
export type {
  AnchorBolts,
  ColumnBase,
  LineSection,
  Outline,
  PlateSection,
  Profile,
  Section,
  SolidSection,
  Structure,
} from './section.js';
export type { Pairing, Steel, SteelFigure, SteelShape } from './steel.js';
