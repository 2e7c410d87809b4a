import { FREEDOMS, type Six } from './frame.js';
import type { Mechanism } from './solution.js';
import type { Structure } from './structure.js';
import { displacementsOf, following } from './unknowns.js';
import { greatest, inner, norm, six, sixAt, unit, vectorAt, ZERO } from './vectors.js';

const ROUNDING = 1e-9;

/** Names a motion of the unknowns that nothing resists. */
export function mechanismOf({ frame, unknowns }: Structure, x: Float64Array): Mechanism {
  const u = displacementsOf(unknowns, x);
  return named(
    frame.nodes.map((_, node) => [node, sixAt(u, 6 * node)]),
    unknowns.lever,
  );
}

/**
 * The mechanism that a load on a place sets going, if it works on a motion that no element touches.
 * Below `tolerance` of the load, that work is taken for rounding.
 */
export function idleMechanism(
  { frame, unknowns }: Structure,
  place: number,
  load: Six,
  tolerance = ROUNDING,
): Mechanism | undefined {
  const { idle, seats, lever } = unknowns;
  const seat = seats[place];
  const ofFloor = seat ? idle[seats.length + seat.floor]! : [];
  if (idle[place]!.length + ofFloor.length === 0) return undefined;
  const force = norm(vectorAt(load, 0));
  const moment = norm(vectorAt(load, 3));
  const driven = idle[place]!.concat(ofFloor.map((motion) => following(seat!, motion))).find((motion) => {
    const turn = norm(vectorAt(motion, 3));
    const most = force * norm(vectorAt(motion, 0)) + moment * turn;
    return Math.abs(inner(motion, load)) > tolerance * most + ROUNDING * force * lever * turn;
  });
  if (!driven) return undefined;
  const floor = frame.floors?.[place - seats.length];
  return named(floor?.nodes.map((node) => [node, following(seats[node]!, driven)]) ?? [[place, driven]], lever);
}

function named(motions: readonly (readonly [node: number, motion: Six])[], lever: number): Mechanism {
  const moves = motions.map(([, motion]) => norm(vectorAt(motion, 0)));
  const turns = motions.map(([, motion]) => norm(vectorAt(motion, 3)));
  const translates = greatest(moves) > 1e-6 * lever * greatest(turns);
  const sizes = translates ? moves : turns;
  // Of nodes that move alike the first is named, and not the one that rounding favours.
  const furthest = 0.999_999 * greatest(sizes);
  const [node, motion] = motions[sizes.findIndex((size) => size >= furthest)]!;
  const direction = translates ? six(unit(vectorAt(motion, 0)), ZERO) : six(ZERO, unit(vectorAt(motion, 3)));
  const main = direction.findIndex((component) => Math.abs(component) === greatest(direction));
  const sense = Math.sign(direction[main]!);
  return {
    status: 'mechanism',
    node,
    direction: sixAt(
      direction.map((component) => sense * component + 0),
      0,
    ),
    freedom: FREEDOMS[main]!,
  };
}
