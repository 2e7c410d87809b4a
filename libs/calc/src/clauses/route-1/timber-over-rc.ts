import {
  countedStoreys,
  holds,
  isAmong,
  onRoutes,
  ROUTE_1,
  type Condition,
  type DirectionScope,
  type PartScope,
  type Route,
} from '../../engine/index.js';

// 告示第593号第6号, which was 第4号 until the reform: timber over RC on route 1.

const stackOf = (part: PartScope): string =>
  countedStoreys(part)
    .map(({ structure }) => structure)
    .join(' ');

/** The stacks of イ(1), which ハ shares. */
export const isLowTimberOnRc = (part: PartScope): boolean =>
  ['timber rc', 'timber timber rc', 'timber rc rc'].includes(stackOf(part));

/** The stack of ロ(1): one timber storey over one of RC. */
export const isTimberOverRc = (part: PartScope): boolean => stackOf(part) === 'timber rc';

const isLarge = (part: PartScope): boolean =>
  holds(part.field.value?.floorAreaM2 ?? NaN, '>', 500) && isTimberOverRc(part);

/** Only ロ reaches beyond 500 m². */
export const isLargeHybrid = ({ part, route }: DirectionScope): boolean => isAmong(route, ROUTE_1) && isLarge(part);

/** イ and ロ take fewer walls in return for checks of route 2. イ is the designer's choice, so it must be claimed. */
export const takesNotice1791 = (part: PartScope, route: string): boolean =>
  isAmong(route, ROUTE_1) &&
  (isLarge(part) || (part.field.value?.provisos?.timberOverRc !== undefined && isLowTimberOnRc(part)));

export const borrowsFromRoute2 = ({ part, route }: DirectionScope): boolean => takesNotice1791(part, route);

/** These routes, or timber over RC that borrows their checks. */
export function onRoutesOrLargeHybrid(...routes: Route[]): Condition<DirectionScope> {
  const ordinary = onRoutes(...routes);
  return { holds: (scope) => ordinary.holds(scope) || borrowsFromRoute2(scope), otherwise: ordinary.otherwise };
}
