import type { ConcreteSection, RegularSection, SteelSection } from './building.js';
import { element, list, type Attributes } from './markup.js';

type Family = 'Column' | 'Beam' | 'Brace';

const SHAPES = {
  H: { tag: 'StbSecRoll-H', prefix: 'H', sizes: ['A', 'B', 't1', 't2', 'r'] },
  box: { tag: 'StbSecRoll-BOX', prefix: 'BOX', sizes: ['A', 'B', 't', 'r'] },
  pipe: { tag: 'StbSecPipe', prefix: 'P', sizes: ['D', 't'] },
  flatBar: { tag: 'StbSecFlatBar', prefix: 'FB', sizes: ['B', 't'] },
  roundBar: { tag: 'StbSecRoundBar', prefix: 'R', sizes: ['R'] },
};
/** The format fixes the order of its sections and shapes. */
const ORDER = ['Column_RC', 'Column_S', 'Beam_RC', 'Beam_S', 'Brace_S', 'Slab_RC', 'Wall_RC'];
const COVER = 40;

const covers = (...faces: string[]): Attributes =>
  Object.fromEntries(faces.map((face) => [`depth_cover_${face}`, COVER]));

const inOrder = (texts: readonly string[], tags: readonly string[]): string[] =>
  tags.flatMap((tag) => texts.filter((text) => text.startsWith(`<${tag} `)));

function concreteColumn({ width, depth, bars }: ConcreteSection): string[] {
  const figure = list('StbSecFigureColumn_RC', [element('StbSecColumn_RC_Rect', { width_X: width, width_Y: depth })]);
  if (!bars) return figure;
  const [x, y] = bars.counts;
  const same = element('StbSecBarColumn_RC_RectSame', {
    ...{ D_main: bars.main, strength_main: 'SD345', N_main_X_1st: x, N_main_Y_1st: y, N_main_total: 2 * (x + y) - 4 },
    ...{ D_band: bars.ties, strength_band: 'SD295', pitch_band: bars.pitch },
    ...{ N_band_direction_X: bars.legs, N_band_direction_Y: bars.legs },
  });
  return [...figure, element('StbSecBarArrangementColumn_RC', covers('start_X', 'end_X', 'start_Y', 'end_Y'), [same])];
}

function concreteBeam({ width, depth, bars }: ConcreteSection): string[] {
  const figure = list('StbSecFigureBeam_RC', [element('StbSecBeam_RC_Straight', { width, depth })]);
  if (!bars) return figure;
  const same = element('StbSecBarBeam_RC_Same', {
    ...{ D_main: bars.main, strength_main: 'SD345', N_main_top_1st: bars.counts[0], N_main_bottom_1st: bars.counts[1] },
    ...{ D_stirrup: bars.ties, strength_stirrup: 'SD295', N_stirrup: bars.legs, pitch_stirrup: bars.pitch },
  });
  return [...figure, element('StbSecBarArrangementBeam_RC', covers('left', 'right', 'top', 'bottom'), [same])];
}

/** Gathers the sections of a file. Each method adds one, and gives the attributes by which a member refers to it. */
export class SectionList {
  private readonly sections: string[] = [];
  private readonly shapes = new Map<string, string>();

  line(family: Family, section: RegularSection, named: Attributes, concrete?: string): Attributes {
    if ('shape' in section) {
      const steel = { shape: this.shape(section), strength_main: section.grade };
      const same = element(`StbSecSteel${family}_S_${family === 'Beam' ? 'Straight' : 'Same'}`, steel);
      return this.add(family, 'S', named, list(`StbSecSteelFigure${family}_S`, [same]));
    }
    const children = family === 'Column' ? concreteColumn(section) : concreteBeam(section);
    return this.add(family, 'RC', { ...named, strength_concrete: concrete }, children);
  }

  slab(depth: number, concrete?: string): Attributes {
    const figure = list('StbSecFigureSlab_RC', [element('StbSecSlab_RC_Straight', { depth })]);
    return this.add('Slab', 'RC', { name: 'S1', strength_concrete: concrete }, figure);
  }

  wall(t: number, concrete?: string): Attributes {
    const nets = ['VERTICAL', 'HORIZONTAL'].map((pos) =>
      element('StbSecBarWall_RC_DoubleNet', { pos, strength: 'SD295', D: 'D13', pitch: 200 }),
    );
    return this.add('Wall', 'RC', { name: `EW${t / 10}`, strength_concrete: concrete }, [
      ...list('StbSecFigureWall_RC', [element('StbSecWall_RC_Straight', { t })]),
      element('StbSecBarArrangementWall_RC', covers('outside', 'inside'), nets),
    ]);
  }

  written(): string[] {
    const shapes = inOrder(
      [...this.shapes.values()],
      Object.values(SHAPES).map(({ tag }) => tag),
    );
    return [
      ...inOrder(
        this.sections,
        ORDER.map((name) => `StbSec${name}`),
      ),
      ...list('StbSecSteel', shapes),
    ];
  }

  private add(family: string, structure: string, named: Attributes, children: string[]): Attributes {
    const id = this.sections.length + 1;
    this.sections.push(element(`StbSec${family}_${structure}`, { id, ...named }, children));
    return { name: `${named.floor ?? ''}${named.name}`, id_section: id, kind_structure: structure };
  }

  private shape({ shape, sizes, grade }: SteelSection): string {
    const { tag, prefix, sizes: names } = SHAPES[shape];
    const forming = shape === 'box' ? /^(BCP|BCR|STKR)/.exec(grade)?.[0] : undefined;
    const name = `${forming ?? prefix}-${sizes.join('x')}`;
    const type = shape === 'box' ? (forming ?? 'ELSE') : shape === 'H' ? 'H' : undefined;
    this.shapes.set(
      name,
      element(tag, { name, type, ...Object.fromEntries(names.map((one, index) => [one, sizes[index]])) }),
    );
    return name;
  }
}
