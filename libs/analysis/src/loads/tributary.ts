import type { PlanPoint } from '#calc';
import { hypot, square } from '#maths';
import { remembered } from '#model';
import { clip, crossings } from '../geometry/polygon.js';
import { item, leastOf, pairs, ringPairs, sumBy } from '../lists.js';

// Which edge of a slab takes which part of it. Every point goes to the nearest support, which gives the 45° lines.

export interface Support {
  readonly from: PlanPoint;
  readonly to: PlanPoint;
}

/** An area between two distances along a support, whose width changes evenly. With no length it acts at a point. */
export interface Strip {
  readonly from: number;
  readonly to: number;
  readonly area: number;
  /** The share of the area in the triangle that is widest at `from`. An even width has a half. */
  readonly lean: number;
}

/** Points along the longer side of a slab that is sampled. */
const SAMPLES = 24;
const TINY = 1e-6;

const lengthOf = ({ from, to }: Support): number => hypot(to.x - from.x, to.y - from.y);

/** Gives a point as its distances along a support and to the left of it. */
function seenFrom(support: Support): (point: PlanPoint) => PlanPoint {
  const { from, to } = support;
  const length = lengthOf(support);
  const [cx, cy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return ({ x, y }) => ({ x: (x - from.x) * cx + (y - from.y) * cy, y: (y - from.y) * cx - (x - from.x) * cy });
}

const isConvex = (anticlockwise: readonly PlanPoint[]): boolean =>
  ringPairs(anticlockwise).every(
    ([from, to], index) => seenFrom({ from, to })(item(anticlockwise, (index + 2) % anticlockwise.length)).y >= 0,
  );

/** A convex region as strips square to the x axis. What lies beyond an end of the support acts at that end. */
function stripsOf(region: readonly PlanPoint[], length: number): Strip[] {
  const cuts = [0, length, ...region.map(({ x }) => x)].sort((a, b) => a - b);
  const edges = ringPairs(region);
  const strips: Strip[] = [];
  for (const [from, to] of pairs(cuts)) {
    if (to - from < TINY) continue;
    const middle = (from + to) / 2;
    let [atFrom, atTo] = [0, 0];
    for (const [a, b] of edges) {
      if (a.x <= middle === b.x <= middle) continue;
      const [slope, sign] = [(b.y - a.y) / (b.x - a.x), b.x < a.x ? 1 : -1];
      atFrom += sign * (a.y + slope * (from - a.x));
      atTo += sign * (a.y + slope * (to - a.x));
    }
    if (atFrom + atTo < TINY) continue;
    const within = (x: number): number => Math.min(Math.max(x, 0), length);
    const area = ((atFrom + atTo) / 2) * (to - from);
    strips.push({ from: within(from), to: within(to), area, lean: atFrom / (atFrom + atTo) });
  }
  return strips;
}

/** Exact, for a convex slab that is supported along whole edges. Corners and supports run anticlockwise. */
function divideConvex(corners: readonly PlanPoint[], supports: readonly Support[]): Strip[][] {
  const views = supports.map((support) => ({ support, see: seenFrom(support) }));
  return views.map(({ support, see }) => {
    let region = corners;
    for (const other of views) {
      if (other.support !== support) region = clip(region, (point) => other.see(point).y - see(point).y);
    }
    return stripsOf(region.map(see), lengthOf(support));
  });
}

/** For any other slab, by a grid of points that is laid along its longest support. Only the areas' proportions count. */
function divideBySampling(corners: readonly PlanPoint[], supports: readonly Support[]): Strip[][] {
  const see = seenFrom(leastOf(supports, (support) => -Math.round(lengthOf(support))) ?? item(supports, 0));
  const outline = corners.map(see);
  const views = supports.map(({ from, to }) => {
    const support = { from: see(from), to: see(to) };
    return { see: seenFrom(support), length: lengthOf(support), areas: new Map<number, number>() };
  });
  const hand = (point: PlanPoint, area: number): void => {
    const feet = views.map((view) => {
      const { x, y } = view.see(point);
      const at = Math.min(Math.max(x, 0), view.length);
      return { view, at, away: square(x - at) + square(y) };
    });
    const least = Math.min(...feet.map(({ away }) => away));
    const nearest = feet.filter(({ away }) => away <= least * (1 + TINY));
    for (const { view, at } of nearest) view.areas.set(at, (view.areas.get(at) ?? 0) + area / nearest.length);
  };
  const cuts = outline.map(({ x }) => x).sort((a, b) => a - b);
  const ys = outline.map(({ y }) => y).sort((a, b) => a - b);
  const step = Math.max(item(cuts, -1) - item(cuts, 0), item(ys, -1) - item(ys, 0)) / SAMPLES;
  const middles = (from: number, to: number): [at: number, width: number][] => {
    const count = Math.ceil((to - from) / step - TINY);
    return Array.from({ length: count }, (_, index) => [
      from + ((index + 0.5) * (to - from)) / count,
      (to - from) / count,
    ]);
  };
  for (const [x, width] of pairs(cuts).flatMap(([from, to]) => middles(from, to))) {
    const inside = pairs(crossings(outline, x)).filter((_, index) => index % 2 === 0);
    for (const [y, height] of inside.flatMap(([from, to]) => middles(from, to))) hand({ x, y }, width * height);
  }
  return views.map(({ areas }) => [...areas].map(([at, area]) => ({ from: at, to: at, area, lean: 0.5 })));
}

/** For each support, its strips with their shares of the slab as their `area`. Empty where there is nothing to share. */
export type Divide = (
  anticlockwise: readonly PlanPoint[],
  supports: readonly Support[],
) => readonly (readonly Strip[])[];

/** Most of a building's slabs have one of a few shapes, so each shape is divided once. */
export function slabDivider(): Divide {
  const known = new Map<string, Strip[][]>();
  return (corners, supports) => {
    const origin = item(corners, 0);
    const near = ({ x, y }: PlanPoint): PlanPoint => ({ x: x - origin.x, y: y - origin.y });
    const name = ({ x, y }: PlanPoint): string => `${x - origin.x},${y - origin.y}`;
    const shape = `${corners.map(name).join(' ')}/${supports.map(({ from, to }) => `${name(from)} ${name(to)}`).join(' ')}`;
    return remembered(known, shape, () => {
      if (supports.length === 0) return [];
      const isWhole = supports.every(({ from, to }) => corners.includes(from) && corners.includes(to));
      const divide = isWhole && isConvex(corners) ? divideConvex : divideBySampling;
      const strips = divide(
        corners.map(near),
        supports.map(({ from, to }) => ({ from: near(from), to: near(to) })),
      );
      const whole = sumBy(strips.flat(), ({ area }) => area);
      return whole > 0 ? strips.map((own) => own.map((strip) => ({ ...strip, area: strip.area / whole }))) : [];
    });
  };
}
