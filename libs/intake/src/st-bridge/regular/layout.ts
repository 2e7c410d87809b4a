import { addTo, remembered } from '#model';
import type { Bay, RegularBuilding, RegularSection, RegularStorey } from './building.js';
import { element, list, type Attributes } from './markup.js';
import { SectionList } from './section-list.js';

type Place = readonly [x: number, y: number];
type Span = readonly [from: number, to: number];

export const MEMBERS = ['Column', 'Girder', 'Beam', 'Brace', 'Slab', 'Wall', 'Open'] as const;

/** Where the lines lie that these lengths part. */
const linesOf = (lengths: readonly number[]): number[] =>
  lengths.reduce((lines, length) => [...lines, (lines.at(-1) ?? 0) + length], [0]);

const spansOf = (lines: readonly number[]): Span[] => lines.slice(1).map((to, index) => [lines[index] ?? 0, to]);

/** Lays the members out, level by level, and makes each node when it is first needed. */
export class Layout {
  readonly sections = new SectionList();
  readonly members = new Map<(typeof MEMBERS)[number], string[]>();
  readonly nodes: string[] = [];
  /** The ids of each level's nodes. */
  readonly onLevel = new Map<number, number[]>();
  readonly xs: number[];
  readonly ys: number[];
  readonly zs: number[];
  private readonly ids = new Map<string, number>();

  constructor({ spansX, spansY, storeys, foundationGirder }: RegularBuilding) {
    [this.xs, this.ys, this.zs] = [linesOf(spansX), linesOf(spansY), linesOf(storeys.map(({ height }) => height))];
    if (foundationGirder) {
      const section = this.sections.line('Beam', foundationGirder, {
        name: 'FG1',
        kind_beam: 'GIRDER',
        isFoundation: true,
      });
      this.addGirders(0, section, section);
    }
    for (const [level, storey] of storeys.entries()) {
      this.addUprights(level, storey);
      this.addFloor(level + 1, storey);
    }
  }

  floorOf(level: number): string {
    return level === this.zs.length - 1 ? 'R' : String(level + 1);
  }

  private node([X, Y]: Place, level: number): number {
    return remembered(this.ids, `${X} ${Y} ${level}`, () => {
      const id = this.nodes.length + 1;
      this.nodes.push(
        element('StbNode', { id, X, Y, Z: this.zs[level], kind: this.xs.includes(X) ? 'ON_GRID' : 'OTHER' }),
      );
      addTo(this.onLevel, level, id);
      return id;
    });
  }

  private add(kind: (typeof MEMBERS)[number], attributes: Attributes, children: string[] = []): number {
    const id = (this.members.get(kind)?.length ?? 0) + 1;
    addTo(this.members, kind, element(`Stb${kind}`, { id, ...attributes }, children));
    return id;
  }

  private ends(from: Place, to: Place, level: number, toLevel = level): Attributes {
    return { id_node_start: this.node(from, level), id_node_end: this.node(to, toLevel) };
  }

  private corners(places: readonly (readonly [Place, number])[]): string {
    return `<StbNodeIdOrder>${places.map(([place, level]) => this.node(place, level)).join(' ')}</StbNodeIdOrder>`;
  }

  private endsOfBay(bay: Bay): readonly [Place, Place] {
    const [run, across] = bay.along === 'x' ? [this.xs, this.ys] : [this.ys, this.xs];
    const [from, to, at] = [run[bay.span], run[bay.span + 1], across[bay.line]];
    if (from === undefined || to === undefined || at === undefined)
      throw new RangeError(`The building has no bay ${JSON.stringify(bay)}`);
    const place = (along: number): Place => (bay.along === 'x' ? [along, at] : [at, along]);
    return [place(from), place(to)];
  }

  private addUprights(level: number, { height, column, walls, braces, concrete }: RegularStorey): void {
    const floor = this.floorOf(level);
    const section = this.sections.line('Column', column, { name: 'C1', floor }, concrete);
    for (const place of this.ys.flatMap((y) => this.xs.map((x): Place => [x, y])))
      this.add('Column', {
        ...section,
        id_node_bottom: this.node(place, level),
        id_node_top: this.node(place, level + 1),
      });
    if (walls) {
      const wall = {
        ...this.sections.wall(walls.thickness, concrete),
        kind_layout: 'ON_GIRDER',
        kind_wall: 'WALL_SHEAR',
      };
      for (const [a, b] of walls.bays.map((bay) => this.endsOfBay(bay))) {
        const corners = this.corners([
          [a, level],
          [b, level],
          [b, level + 1],
          [a, level + 1],
        ]);
        this.add('Wall', wall, [corners, ...this.opening(walls.opening, b[0] - a[0] + b[1] - a[1], height)]);
      }
    }
    if (braces) {
      const { tensionOnly } = braces;
      const feature = tensionOnly === undefined ? undefined : tensionOnly ? 'TENSION' : 'TENSIONANDCOMPRESSION';
      const brace = { ...this.sections.line('Brace', braces.section, { name: 'V1', floor }), feature_brace: feature };
      for (const [a, b] of braces.bays.map((bay) => this.endsOfBay(bay))) {
        this.add('Brace', { ...brace, ...this.ends(a, b, level, level + 1) });
        this.add('Brace', { ...brace, ...this.ends(b, a, level, level + 1) });
      }
    }
  }

  private opening(size: readonly [number, number] | undefined, length: number, height: number): string[] {
    if (!size) return [];
    const position = { position_X: (length - size[0]) / 2, position_Y: (height - size[1]) / 2 };
    const id = this.add('Open', { ...position, length_X: size[0], length_Y: size[1], rotate: 0 });
    return list('StbOpenIdList', [element('StbOpenId', { id })]);
  }

  private addGirders(level: number, alongX: Attributes, alongY: Attributes): void {
    const add = (section: Attributes, from: Place, to: Place): number =>
      this.add('Girder', { ...section, ...this.ends(from, to, level), isFoundation: level === 0 });
    for (const y of this.ys) for (const [from, to] of spansOf(this.xs)) add(alongX, [from, y], [to, y]);
    for (const x of this.xs) for (const [from, to] of spansOf(this.ys)) add(alongY, [x, from], [x, to]);
  }

  private addFloor(level: number, { girder, girderY, beams, slab, concrete }: RegularStorey): void {
    const named = (section: RegularSection, name: string, kind: string): Attributes =>
      this.sections.line('Beam', section, { name, floor: this.floorOf(level), kind_beam: kind }, concrete);
    const alongX = named(girder, 'G1', 'GIRDER');
    this.addGirders(level, alongX, girderY ? named(girderY, 'G2', 'GIRDER') : alongX);
    const beam = beams && {
      ...named(beams.section, 'B1', 'BEAM'),
      isFoundation: false,
      condition_start: 'PIN',
      condition_end: 'PIN',
    };
    const plate = slab && { ...this.sections.slab(slab, concrete), kind_slab: 'NORMAL', isFoundation: false };
    const parts = (beams?.perBay ?? 0) + 1;
    const cuts = spansOf(this.xs).flatMap(([from, to]) =>
      Array.from({ length: parts }, (_, part) =>
        part === parts - 1 ? to : from + Math.round(((to - from) * (part + 1)) / parts),
      ),
    );
    for (const [south, north] of spansOf(this.ys)) {
      for (const [west, east] of spansOf([0, ...cuts])) {
        if (beam && !this.xs.includes(east))
          this.add('Beam', { ...beam, ...this.ends([east, south], [east, north], level) });
        const corners: Place[] = [
          [west, south],
          [east, south],
          [east, north],
          [west, north],
        ];
        if (plate) this.add('Slab', plate, [this.corners(corners.map((place) => [place, level]))]);
      }
    }
  }
}
