import type { Six } from './frame.js';
import { greatestEigenpairs } from './lanczos.js';
import { idleMechanism } from './mechanism.js';
import type { Mechanism, Modes, Unsettled } from './solution.js';
import type { Cholesky } from './sparse/cholesky.js';
import type { Structure } from './structure.js';
import { inner, sixAt, vectorAt } from './vectors.js';

/** The mass of one place in one of its six directions. */
interface Lump {
  readonly place: number;
  readonly axis: number;
  readonly mass: number;
}

function lumpsOf({ frame }: Structure): Lump[] {
  const atNodes = (frame.masses ?? []).map(({ node, mass }) => ({ place: node, masses: mass }));
  const atFloors = (frame.floors ?? []).map(({ mass = [0, 0], rotaryInertia = 0 }, floor) => ({
    place: frame.nodes.length + floor,
    masses: [...mass, 0, 0, 0, rotaryInertia],
  }));
  return [...atNodes, ...atFloors]
    .flatMap(({ place, masses }) => masses.map((mass, axis) => ({ place, axis, mass })))
    .filter(({ mass }) => mass > 0);
}

const along = (axis: number): Six => sixAt([0, 0, 0, 0, 0, 0].with(axis, 1), 0);

/**
 * K φ = ω² M φ. With M = S Sᵀ, where S has a column for each lump, the greatest eigenvalues of Sᵀ K⁻¹ S are the 1 / ω²
 * of the longest periods. Unknowns without mass need no care in that form.
 */
export function modesOf(structure: Structure, stiffness: Cholesky, count: number): Modes | Mechanism | Unsettled {
  if (!Number.isInteger(count) || count < 0) throw new RangeError(`There cannot be ${count} modes.`);
  const { shares, count: size } = structure.unknowns;
  const lumps = lumpsOf(structure);
  for (const { place, axis } of lumps) {
    const mechanism = idleMechanism(structure, place, along(axis));
    if (mechanism) return mechanism;
  }

  const entries = lumps.flatMap(({ place, axis, mass }, lump) =>
    shares[place]!.filter(({ shape }) => shape[axis] !== 0).map(({ unknown, shape }) => ({
      unknown,
      lump,
      value: Math.sqrt(mass) * shape[axis]!,
    })),
  );
  const moving = entries.map(({ unknown }) => unknown);
  const pairs = greatestEigenpairs(lumps.length, count, (y) => {
    const forces = new Float64Array(size);
    for (const { unknown, lump, value } of entries) forces[unknown]! += value * y[lump]!;
    const x = stiffness.solve(forces, moving);
    const product = new Float64Array(lumps.length);
    for (const { unknown, lump, value } of entries) product[lump]! += value * x[unknown]!;
    return product;
  });
  if (!pairs) return { status: 'unsettled' };

  const shaken = [0, 1, 2].map((axis) => lumps.map((lump) => (lump.axis === axis ? Math.sqrt(lump.mass) : 0)));
  const modes = pairs.map(({ value, vector }) => {
    const shares = shaken.map((roots) => (inner(roots, vector) * inner(roots, vector)) / (inner(roots, roots) || 1));
    return { period: 2 * Math.PI * Math.sqrt(value), massShare: vectorAt(shares, 0) };
  });
  return { status: 'solved', modes };
}
