import { atan2, cos, radians, sin } from '#maths';
import type { GridLine } from '#model';
import { nameOf, parseNumber } from './attributes.js';
import type { Element } from './xml.js';

/** A line whose place is not given is no line: it bears no load, and only names places. */
export function readGridLine({ tag, attributes }: Element, group: Element | undefined): GridLine | undefined {
  const number = (name: string): number => parseNumber(attributes[name] ?? group?.attributes[name] ?? '') ?? NaN;
  const named = { name: nameOf(attributes.name), group: nameOf((group?.attributes ?? attributes).group_name) };
  const [x, y, distance, angleDeg] = [number('x'), number('y'), number('distance'), number('angle')];
  const lineOf = (): GridLine => {
    if (tag === 'StbX_Axis') return { ...named, group: 'X', kind: 'straight', x: distance, y: 0, angleDeg: 90 };
    if (tag === 'StbY_Axis') return { ...named, group: 'Y', kind: 'straight', x: 0, y: distance, angleDeg: 0 };
    if (tag === 'StbRadialAxis') return { ...named, kind: 'radial', x, y, angleDeg };
    if (tag.endsWith('ArcAxis')) return { ...named, kind: 'arc', x, y, radius: number('radius') };
    if (tag === 'StbParallelAxis') {
      const angle = radians(angleDeg);
      return { ...named, kind: 'straight', x: x - distance * sin(angle), y: y + distance * cos(angle), angleDeg };
    }
    const start = { x: number('start_x'), y: number('start_y') };
    const direction = atan2(number('end_y') - start.y, number('end_x') - start.x);
    return { ...named, kind: 'straight', ...start, angleDeg: (direction * 180) / Math.PI };
  };
  const line = lineOf();
  const isPlaced = Number.isFinite(line.x + line.y + (line.kind === 'arc' ? line.radius : line.angleDeg));
  return isPlaced && line.name !== '' ? line : undefined;
}
