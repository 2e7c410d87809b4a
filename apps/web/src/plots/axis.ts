import type { Point } from './working.js';

export type Range = readonly [from: number, to: number];

export interface Axis {
  readonly title?: string;
  readonly range: Range;
  readonly ticks: readonly number[];
  readonly show: (tick: number) => string;
}

const MOST_STEPS = 6.5;
/** Keeps a marker at the end of the figures clear of the frame. */
const HEADROOM = 1.06;

/** Without a spread, which a plan's 20,000 elements would overflow. */
export const extentOf = (values: readonly number[]): Range => [
  values.reduce((a, b) => Math.min(a, b), Infinity),
  values.reduce((a, b) => Math.max(a, b), -Infinity),
];

/** Ticks at round numbers within the range. */
export function axisOver(range: Range, title: string): Axis {
  const [from, to] = range;
  const least = (to - from) / MOST_STEPS;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 5].find((times) => times * decade >= least) ?? 10);
  const first = Math.ceil(from / step);
  const ticks = Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step + 0);
  return { title, range, ticks, show: (tick) => tick.toLocaleString('en-US', { maximumSignificantDigits: 8 }) };
}

/** From zero, so that lengths compare truly, and far enough for every value. */
export function axisFor(values: readonly number[], title: string): Axis {
  const [from, to] = extentOf([0, ...values]);
  return axisOver([from * HEADROOM, to > from ? to * HEADROOM : 1], title);
}

export function axesFor(points: readonly Point[], across: string, up: string): [x: Axis, y: Axis] {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return [axisFor(xs, across), axisFor(ys, up)];
}

const DENOMINATORS = [1, 2, 5, 10, 20, 30, 50, 75, 100, 150, 200, 300, 500, 1000, 2000, 5000, 10_000];

/** Linear in the angle, with ticks at the 1/n that engineers think in. */
export function angleAxisFor(angles: readonly number[], title: string): Axis {
  const { range } = axisFor(angles, title);
  const room = range[1] / 6;
  const ticks: number[] = [];
  for (const angle of DENOMINATORS.map((n) => 1 / n)) {
    if (angle <= range[1] && angle >= room && (ticks[0] ?? Infinity) - angle >= room) ticks.unshift(angle);
  }
  return { title, range, ticks: [0, ...ticks], show: (tick) => (tick === 0 ? '0' : `1/${Math.round(1 / tick)}`) };
}

const MOST_STOREY_NAMES = 25;
const LONGEST_STOREY_NAME = 6;

export function storeyAxis(storeys: readonly string[]): Axis {
  const every = Math.ceil(storeys.length / MOST_STOREY_NAMES);
  return {
    range: [-0.5, storeys.length - 0.5],
    ticks: [...storeys.keys()].filter((row) => row % every === 0),
    show(row) {
      const name = storeys[row] ?? '';
      return name.length > LONGEST_STOREY_NAME ? `…${name.slice(1 - LONGEST_STOREY_NAME)}` : name;
    },
  };
}

/** Widens two ranges about their middles, so that a metre is as long across a box as up it. */
export function toScale(x: Range, y: Range, width: number, height: number): [x: Range, y: Range] {
  const perPixel = 1.2 * Math.max((x[1] - x[0]) / width, (y[1] - y[0]) / height, 1 / width);
  const about = ([from, to]: Range, pixels: number): Range => [
    (from + to - perPixel * pixels) / 2,
    (from + to + perPixel * pixels) / 2,
  ];
  return [about(x, width), about(y, height)];
}
