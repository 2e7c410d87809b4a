import { DIRECTIONS, isAmong, ROUTE_1, ROUTE_2, storeyIn, type Direction, type Sheet } from '../../engine/index.js';
import { takesNotice1791 } from '../route-1/timber-over-rc.js';
import { braceFactorOf } from '../route-2/brace-factor.js';
import { isHead, isMiddle } from './forces/places.js';
import type { Amplification } from './forces/search.js';
import { lacksRow } from './member-clause.js';
import type { MemberScope } from './members.js';
import { mayBeColdFormed, mayBeJisBase, route1TubeFactor, route2TubeFactor } from './tube-factor.js';

interface Factor {
  readonly direction: Direction;
  readonly symbol: string;
  readonly value: number;
  readonly sparesHead: boolean;
}

const LEAST = {
  ja: '割増し係数が求まらないため、下限の値',
  en: 'the least that it can be, since a factor is unknown',
};

const NO_FOOT = {
  ja: '割増しの対象である柱脚（bottom）の応力がありません。',
  en: 'There are no forces at the foot (bottom), where the factor applies.',
};

/** The factors that routes 1 and 2 put on a member's seismic force, each in the directions that take that route. */
export function readAmplification(sheet: Sheet, member: MemberScope): Amplification | undefined {
  const factors: Factor[] = [];
  for (const direction of DIRECTIONS) {
    const route = member.storey.part.field.value?.route[direction] ?? '';
    const second = isAmong(route, ROUTE_2);
    if (second || (takesNotice1791(member.storey.part, route) && member.storey.structure === 'timber')) {
      const storey = storeyIn(member.storey, direction);
      const brace = braceFactorOf(storey);
      const symbol = `kBrace${direction.toUpperCase()}`;
      if (brace)
        factors.push({ direction, symbol, value: sheet.use(brace, storey, 'factor', symbol), sparesHead: false });
    }
    if ((second || isAmong(route, ROUTE_1)) && mayBeColdFormed(member) && (!second || mayBeJisBase(member))) {
      const symbol = `kTube${direction.toUpperCase()}`;
      const value = sheet.use(second ? route2TubeFactor : route1TubeFactor, member, 'factor', symbol);
      factors.push({ direction, symbol, value, sparesHead: second });
    }
  }
  if (factors.length === 0) return undefined;
  const forces = member.field.at('forces');
  if (factors.some(({ sparesHead }) => sparesHead) && forces.value?.every(({ at }) => isHead(at) || isMiddle(at))) {
    lacksRow(sheet, forces, NO_FOOT);
  }

  const acting = (direction: Direction, at: string): Factor[] =>
    factors.filter((factor) => factor.direction === direction && !(factor.sparesHead && isHead(at)));
  // An unknown factor leaves the result incomplete. Taken as 1, it still lets an overstressed member fail.
  const product = (direction: Direction, at: string): number =>
    acting(direction, at).reduce((k, { value }) => k * (value || 1), 1);
  return {
    at: product,
    write(direction, at) {
      const here = acting(direction, at);
      if (here.some(({ value }) => Number.isNaN(value))) sheet.enter('k', product(direction, at), LEAST);
      else sheet.let('k', here.map(({ symbol }) => symbol).join(' * ') || '1');
    },
  };
}
