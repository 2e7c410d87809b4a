import type { Part } from '../../design/design.js';
import {
  ADVICE,
  CALCULATED_ROUTES,
  clause,
  isAmong,
  parts,
  ROUTE_1,
  ROUTES_1_TO_3,
  when,
  type PartScope,
  type Route,
} from '../../engine/index.js';
import type { Text } from '../../text.js';
import { isLowTimberOnRc, isTimberOverRc } from '../route-1/timber-over-rc.js';
import { afterReform } from '../classification/size-class.js';

type Claim = keyof NonNullable<Part['provisos']>;

/** What a claim needs before any clause can take it, and what to say where that is not so. */
type Need = readonly [met: (part: PartScope) => boolean, lack: Text];

const takes = ({ routes }: PartScope, among: readonly Route[]): boolean =>
  routes.some((route) => isAmong(route, among));

const onRoute = (among: readonly Route[]): Need => [
  (part) => takes(part, among),
  { ja: 'この計算ルートでは使われません', en: 'this route does not use it' },
];

const withDirection = (claim: 'windShielding' | 'studiedCf'): Need => [
  ({ field }) => (field.value?.provisos?.[claim]?.x ?? field.value?.provisos?.[claim]?.y) !== undefined,
  { ja: 'x にも y にも値がありません', en: 'it has a figure for neither x nor y' },
];

const hybrid = (isStack: (part: PartScope) => boolean): Need => [
  (part) => isStack(part) && takes(part, ROUTE_1),
  {
    ja: '告示第593号の木造と RC 造の併用（ルート1）に当たりません',
    en: "this is not notice 593's timber over RC on route 1",
  },
];

const CALCULATED = onRoute(CALCULATED_ROUTES);

const NEEDS: readonly (readonly [Claim, ...Need[]])[] = [
  [
    'drift120',
    [
      ({ routes }) => !routes.every((route) => isAmong(route, ['1-3', 'isolation'])),
      {
        ja: 'この計算ルートの層間変形角は、これでは緩和されません',
        en: 'it does not relieve the drift limit of this route',
      },
    ],
  ],
  [
    'engineeredTimber',
    [
      ({ storeys }) => storeys.some(({ structure }) => structure === 'timber'),
      { ja: '木造の階がありません', en: 'no storey is of timber' },
    ],
  ],
  [
    'structuralArchitect',
    [afterReform, { ja: '基準日には施行されていません', en: 'it is not in force on the codeDate' }],
  ],
  ['timberOverRc', hybrid(isLowTimberOnRc)],
  ['studiedVibration', hybrid(isTimberOverRc)],
  ['studiedRt', onRoute(ROUTES_1_TO_3)],
  ['snowRemoval', CALCULATED],
  ['localRoofShape', CALCULATED],
  ['studiedGf', CALCULATED],
  ['windShielding', CALCULATED, withDirection('windShielding')],
  ['studiedCf', CALCULATED, withDirection('studiedCf')],
];

const idleClaimsOf = (part: PartScope): (readonly [Claim, Text])[] =>
  NEEDS.flatMap(([claim, ...needs]) => {
    const unmet = part.field.value?.provisos?.[claim] && needs.find(([met]) => !met(part));
    return unmet ? [[claim, unmet[1]] as const] : [];
  });

/** The designer's own forces may rest on a relief that no clause here grants. */
export const idleClaims = clause({
  id: 'cross-claims',
  ...ADVICE,
  title: { ja: '適用できないただし書の申告', en: 'Claims that cannot apply' },
  each: parts,
  applies: [
    when<PartScope>(
      (part) => idleClaimsOf(part).length > 0,
      '適用できない申告はありません。',
      'No claim is out of place.',
    ),
  ],
  work(sheet, part) {
    sheet.need(part.field.at('route'));
    for (const [claim, { ja, en }] of idleClaimsOf(part)) {
      sheet.need<unknown>(part.field.at('provisos').at(claim));
      sheet.alert({
        ja: `provisos.${claim} が申告されていますが、${ja}。計算書がこの緩和によっていないか確認してください。`,
        en: `provisos.${claim} is claimed, but ${en}. Check that the calculation report does not rely on it.`,
      });
    }
  },
});
