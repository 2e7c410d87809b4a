import { square } from '#maths';
import { STEEL_MODULI, type LineSection } from '#model';
import { sumBy } from '../lists.js';
import { sizeOf } from '../structure/sections.js';
import type { Plane } from './rigid-zones.js';

/**
 * K = E nt Ab (dt + dc)² / 2 lb of an exposed base, in N·mm/rad, for the weaker of the two senses. Nothing where its
 * bolts are not fully given.
 */
export function baseSpring({ base, start }: LineSection, plane: Plane): number | undefined {
  if (!base?.bolts?.length || base.bolts.positions.length === 0) return undefined;
  const { diameter, length, positions } = base.bolts;
  const offsets = positions.map((bolt) => (plane === 'z' ? bolt.alongDepth : bolt.alongWidth));
  const dc = sizeOf(start)[plane === 'z' ? 'depth' : 'width'] / 2;
  const inSense = (sense: number): number => {
    const outer = offsets.filter((offset) => sense * offset > 0);
    const pulled = outer.length > 0 ? outer : offsets.filter((offset) => offset === 0);
    const dt = Math.abs(sumBy(pulled, (offset) => offset)) / (pulled.length || 1);
    return (STEEL_MODULI.young * pulled.length * ((Math.PI * square(diameter)) / 4) * square(dt + dc)) / (2 * length);
  };
  return Math.min(inSense(1), inSense(-1));
}
