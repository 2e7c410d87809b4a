import { quote, type Fault, type Text } from '#calc';
import type { Member } from '../member.js';

const REASONS = {
  level: {
    ja: '従属階、またはすぐ上の階との差が 0.3 m 未満の階は、独立した階としていません',
    en: 'Dependent levels, and levels less than 0.3 m below the next, make no storey',
  },
  isolation: { ja: '免震層は階に含めていません', en: 'The isolation layer is not among the storeys' },
  levelConcrete: {
    ja: '上下の床レベルでコンクリート強度が異なる階では、小さい方を用いています',
    en: 'Where the levels above and below a storey name different concrete, the stronger is left out',
  },
  unsized: {
    ja: '断面寸法または材料の単位重量が分からない部材は、自重に含めていません',
    en: 'Members whose section or unit weight is unknown are not in the self-weight',
  },
  otherKind: {
    ja: '基礎、杭、パラペット、装置などは、自重に含めていません',
    en: 'Footings, piles, parapets, devices and the like are not in the self-weight',
  },
  ground: {
    ja: '最下階の床レベルにある部材は、どの階の自重にも含めていません',
    en: "Members at the lowest level are in no storey's self-weight",
  },
  post: { ja: '間柱は、柱の断面積に含めていません', en: 'Posts are not in the column area' },
  slitWall: { ja: 'スリットのある壁は、壁の断面積に含めていません', en: 'Walls with slits are not in the wall areas' },
  shortWall: {
    ja: '階の上下の床に達しない壁は、壁の断面積に含めていません',
    en: 'Walls that do not run from floor to floor are not in the wall areas',
  },
  skewWall: {
    ja: 'X・Y 方向から 5 度を超えて傾く壁は、壁の断面積に含めていません',
    en: 'Walls more than 5 degrees off X and Y are not in the wall areas',
  },
  openWall: {
    ja: '開口周比が 0.4 を超える壁と、開口の寸法が分からない壁は、壁の断面積に含めていません',
    en: 'Walls with an opening ratio above 0.4, or an opening of unknown size, are not in the wall areas',
  },
  plainWall: {
    ja: '耐力壁（WALL_SHEAR）と指定されていない壁は、wallAreaMm2 ではなく otherWallAreaMm2 に含めています',
    en: 'Walls not marked WALL_SHEAR are left out of wallAreaMm2, and are in otherWallAreaMm2',
  },
  concreteMember: {
    ja: 'コンクリート系の部材（CFT を含む）と配筋は、部材の一覧に含めていません',
    en: 'Concrete and CFT members and their reinforcement are not in the list of members',
  },
  steelShape: {
    ja: 'H 形鋼・角形鋼管・円形鋼管以外の鉄骨と、寸法が成り立たない鉄骨は、断面と部材の一覧に含めていません',
    en: 'Steel that is no H, box or pipe, or whose dimensions are impossible, is not in the sections and members',
  },
} satisfies Record<string, Text>;

type Reason = keyof typeof REASONS;

const MOST_NAMES = 5;

/** What a model holds and the design does not: one note for each reason, with a count, some names and the first line. */
export class LeftOut {
  private readonly found = new Map<Reason, { count: number; names: Set<string>; line: number | undefined }>();

  add(reason: Reason, what: Member | string): void {
    const [name, line] = typeof what === 'string' ? [what] : [what.name, what.line];
    const entry = this.found.get(reason) ?? { count: 0, names: new Set(), line };
    entry.count += 1;
    if (name && entry.names.size <= MOST_NAMES) entry.names.add(name);
    this.found.set(reason, entry);
  }

  notes(): Fault[] {
    return [...this.found].map(([reason, { count, names, line }]) => {
      const shown = [...names].map((name, index) => (index < MOST_NAMES ? quote(name) : '…')).join(', ');
      const examples = shown && `: ${shown}`;
      const { ja, en } = REASONS[reason];
      const message = { ja: `${ja}（${count} 件${examples}）。`, en: `${en} (${count}${examples}).` };
      return { path: '', message, ...(line !== undefined && { line }) };
    });
  }
}
