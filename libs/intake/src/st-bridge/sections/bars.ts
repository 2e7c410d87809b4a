import {
  barNamed,
  type Bar,
  type BarMesh,
  type BarRow,
  type BeamBars,
  type ColumnBars,
  type Cover,
  type PlateBars,
} from '#model';
import { keyOf, nameOf, wordOf } from '../attributes.js';
import { DOUBTS, unknownBar } from '../doubts.js';
import type { Element } from '../xml.js';
import { holderOf, inherited, type SectionContext } from './context.js';
import type { Statement } from './stations.js';

// Where several names are listed, they are those of 2.0, 2.1 and 1.x for one thing.

const LAYERS = ['1st', '2nd', '3rd'];
const ARRANGEMENT =
  /^StbSec(Bar(Column|Beam)_S?RC_|Bar(Column|Beam)\w*Simple$|(Rect|Circle)_Column_|Beam_\w+_Section$)/;
const NOT_READ = /XReinforced|Additional$|Complex$/;

/** Reads the bars that one element states, with what it inherits from those around it and from `StbCommon`. */
class BarReader {
  constructor(
    readonly element: Element,
    private readonly context: SectionContext,
  ) {}

  given(...names: string[]): number | undefined {
    const holder = holderOf(this.element, ...names);
    return holder && this.context.reader.given(holder, ...names);
  }

  bar(sizes: string[], grades: string[]): Bar | undefined {
    const name = wordOf(inherited(this.element, ...sizes));
    if (!name) return undefined;
    const byDefault = this.context.barDefaults.grades;
    const [sizeGrade, ...others] = new Set((name.match(/[^\d.]+[\d.]+/g) ?? []).map((size) => byDefault.get(size)));
    const grade = wordOf(inherited(this.element, ...grades)) ?? (others.length === 0 ? sizeGrade : undefined);
    const bar = barNamed(name, grade);
    if (!bar) this.context.reader.doubt(unknownBar(name));
    return bar;
  }

  /** The bars for one use: `main`, `2nd_main`, `band` or `stirrup`. */
  barFor(...uses: string[]): Bar | undefined {
    const names = (prefix: string): string[] =>
      uses.flatMap((use) => [`${prefix}_${use}`, `${prefix}_reinforcement_${use}`]);
    return this.bar(names('d'), names('strength'));
  }

  rows(face: string): BarRow[] {
    return ['main', '2nd_main'].flatMap((use) =>
      LAYERS.flatMap((layer, index) => {
        const simple = use === 'main' && index === 0 ? [`n_${face}`] : [];
        const count = this.given(`n_${use}_${face}_${layer}`, ...simple, `count_${use}_${face}_${layer}`);
        const bar = count && this.barFor(use);
        return bar ? { layer: index + 1, count, bar } : [];
      }),
    );
  }

  /** The least of these, as the section states them, or else as the model's defaults do. */
  least(names: string[], ...defaultNames: string[]): number | undefined {
    const { element, family, structure, barDefaults, reader } = this.context;
    const defaults = barDefaults.coversOf(element, family, structure);
    const own = names.flatMap((name) => this.given(name) ?? []);
    const sizes =
      own.length > 0 || !defaults
        ? own
        : [...names, ...defaultNames].flatMap((name) => reader.given(defaults, name) ?? []);
    return sizes.length > 0 ? Math.min(...sizes) : undefined;
  }

  /** `all` ends the names under which 2.0's defaults hold these faces. */
  cover(faces: string[], all: string): Cover {
    const centres = faces.flatMap((face) => [`center_${face}`, `center_reinforcement_${face}`]);
    return {
      clear: this.least(
        faces.map((face) => `depth_cover_${face}`),
        `depth_cover${all}`,
      ),
      toCentre: this.least(centres, `center${all}`),
    };
  }

  get layerGap(): number | undefined {
    return this.least(['interval', 'interval_reinforcement']);
  }
}

function beamBars(bars: BarReader, context: SectionContext): BeamBars {
  const listed = (face: string): BarRow[] =>
    context.element.inner
      .filter(({ parent, attributes }) => parent === bars.element && keyOf(attributes.pos) === keyOf(face))
      .flatMap((element) => {
        const row = new BarReader(element, context);
        const [count, bar] = [row.given('n'), row.bar(['d'], ['strength'])];
        return count && bar ? { layer: row.given('step') ?? 1, count, bar } : [];
      });
  const pitch = bars.given('pitch_stirrup');
  const bar = pitch && bars.barFor('stirrup');
  return {
    kind: 'beam',
    top: [...bars.rows('top'), ...listed('top')],
    bottom: [...bars.rows('bottom'), ...listed('bottom')],
    stirrups: bar ? { bar, pitch, legs: bars.given('n_stirrup', 'count_stirrup') } : undefined,
    cover: {
      top: bars.cover(['top'], '_top_bottom'),
      bottom: bars.cover(['bottom'], '_top_bottom'),
      side: bars.cover(['left', 'right', 'side'], '_side'),
    },
    layerGap: bars.layerGap,
  };
}

function columnBars(bars: BarReader): ColumnBars {
  const [x, y] = [bars.rows('x'), bars.rows('y')];
  const [alongX, alongY] = [bars.given('n_x'), bars.given('n_y')];
  const legs = (axis: string): number | undefined =>
    bars.given(
      `n_band_direction_${axis}`,
      `n_hoop_${axis}`,
      `count_band_dir_${axis}`,
      'n_band',
      'n_hoop',
      'count_band',
    );
  const pitch = bars.given('pitch_band', 'pitch_hoop');
  const bar = pitch && bars.barFor('band', 'hoop');
  const isRound = bars.element.tag.includes('Circle');
  const cover = (axis: string): Cover => bars.cover(isRound ? ['start_x'] : [`start_${axis}`, `end_${axis}`], '');
  return {
    kind: 'column',
    x,
    y,
    main: bars.barFor('main'),
    total:
      alongX && alongY
        ? 2 * (alongX + alongY) - 4
        : bars.given('n_main_total', 'count_main_total', 'n_main', 'count_main'),
    hoops: bar ? { bar, pitch, legsX: legs('x'), legsY: legs('y') } : undefined,
    cover: { x: cover('x'), y: cover('y') },
    layerGap: bars.layerGap,
  };
}

export function barStatements(context: SectionContext): Statement<BeamBars | ColumnBars>[] {
  return context.element.inner.flatMap((element) => {
    const bars = new BarReader(element, context);
    if (NOT_READ.test(element.tag) || bars.given('n_axial', 'count_axial')) context.reader.doubt(DOUBTS.otherBars);
    if (!ARRANGEMENT.test(element.tag) || NOT_READ.test(element.tag)) return [];
    return { element, values: { centre: context.family === 'Column' ? columnBars(bars) : beamBars(bars, context) } };
  });
}

const DIRECTIONS = [
  ['vertical', /VERTICAL/],
  ['horizontal', /HORIZONTAL/],
  ['short', /SHORT|MAIN/],
  ['long', /LONG|TRANSVERSE/],
] as const;

export function readPlateBars(context: SectionContext): PlateBars | undefined {
  const stated = context.element.inner.filter(({ tag, attributes }) => attributes.pitch && !/Open|Edge/.test(tag));
  const meshes = stated.flatMap((element): BarMesh | [] => {
    const bars = new BarReader(element, context);
    const pitch = bars.given('pitch');
    const bar = pitch && bars.bar(['d'], ['strength']);
    const position = keyOf(nameOf([element.attributes.pos, element.attributes.pos2].filter(Boolean).join('_')));
    const direction = DIRECTIONS.find(([, words]) => words.test(position))?.[0];
    const face =
      context.family === 'Slab' ? (['top', 'bottom'] as const).find((one) => position.includes(keyOf(one))) : undefined;
    return bar ? { position, direction, face, bar, pitch, layers: /Double_?Net/.test(element.tag) ? 2 : 1 } : [];
  });
  const [first] = stated;
  if (!first || meshes.length === 0) return undefined;
  return { meshes, cover: new BarReader(first, context).cover(['top', 'bottom', 'outside', 'inside'], '').clear };
}
