import type { ModelStorey } from '#calc';
import type { Member } from '../member.js';
import type { Level } from '../model.js';
import type { LeftOut } from './left-out.js';

/** The space between two floor levels. */
export interface Storey {
  readonly name: string;
  readonly kind: ModelStorey['kind'];
  readonly floor: Level;
  readonly ceiling: Level;
  readonly middle: number;
}

const LOWEST_STOREY_MM = 300;

/** Gives each name as it is the first time, and numbered after that. */
export function uniqueNames(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    let unique = name;
    while (uses.has(unique)) {
      const count = (uses.get(name) ?? 0) + 1;
      uses.set(name, count);
      unique = `${name} (${count})`;
    }
    uses.set(unique, 1);
    return unique;
  };
}

const plainName = ({ name }: Level): string => name.normalize('NFKC').toUpperCase();

/** A level's mark tells what stands on it. Some exporters mark only the penthouse's own roof, and some only name it. */
function kindOf(floor: Level, ceiling: Level, below: Storey | undefined): Storey['kind'] {
  const name = plainName(floor);
  if (floor.kind === 'basement' || /^(B\d|地下)/.test(name)) return 'basement';
  if (floor.kind === 'penthouse' || below?.kind === 'penthouse' || /^(PH|塔屋)/.test(name)) return 'penthouse';
  const onRoof = floor.kind === 'roof' || name.startsWith('R');
  return onRoof && (ceiling.kind === 'penthouse' || /^(PH|塔屋)/.test(plainName(ceiling))) ? 'penthouse' : 'above';
}

/** From the bottom up. A storey is named after the level that it stands on: 2FL gives 2F. */
export function storeysOf(all: readonly Level[], leftOut?: LeftOut): Storey[] {
  const independent = all.filter(({ kind }) => kind !== 'dependent');
  const levels = independent.filter(({ z }, index) => (independent[index + 1]?.z ?? Infinity) - z >= LOWEST_STOREY_MM);
  for (const level of all) if (!levels.includes(level)) leftOut?.add('level', level.name);
  const unique = uniqueNames();
  const storeys: Storey[] = [];
  for (const [index, floor] of levels.entries()) {
    const ceiling = levels[index + 1];
    if (!ceiling) break;
    if (floor.kind === 'isolation') {
      leftOut?.add('isolation', floor.name);
      continue;
    }
    const kind = kindOf(floor, ceiling, storeys.at(-1));
    const own = floor.name.normalize('NFKC').replace(/(FL|F?SL)$/i, 'F');
    const name = kind === 'penthouse' && /^R/i.test(own) ? 'PH' : own || `Z${index + 1}`;
    storeys.push({ name: unique(name), kind, floor, ceiling, middle: (floor.z + ceiling.z) / 2 });
  }
  return storeys;
}

/** Cutting at mid-height counts a column once, whether it is split within a storey or runs through several. */
export const crosses = ({ bottom, top }: Member, { middle }: Storey): boolean => bottom < middle && middle <= top;

/** The storey whose ceiling is nearest to a beam or slab. One at the lowest level has none. */
export const storeyBeneath = ({ bottom, top }: Member, storeys: readonly Storey[]): Storey | undefined =>
  storeys.findLast(({ middle }) => middle <= (bottom + top) / 2);
