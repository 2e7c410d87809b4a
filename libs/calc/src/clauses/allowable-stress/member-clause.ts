import { Field } from '../../design/field.js';
import {
  clause,
  isAmong,
  onRoutes,
  type Clause,
  type PartScope,
  type Route,
  type Sheet,
  type StoreyScope,
} from '../../engine/index.js';
import type { Text } from '../../text.js';
import { membersIn, membersOf, type MemberScope } from './members.js';
import { doubtOmissions } from './omissions.js';

/** Records that a list, or a row that it should hold, is absent. The row is named by the place it would take. */
export function lacksRow(sheet: Sheet, list: Field<readonly unknown[]>, reason: Text): void {
  sheet.need(new Field(list.value ? `${list.path}[${list.value.length}]` : list.path, undefined));
  sheet.leaveUnchecked(reason);
}

export function lacksRowsFor(sheet: Sheet, list: Field<readonly unknown[]>, storeys: readonly StoreyScope[]): void {
  const names = storeys.map(({ subject }) => subject.storey);
  lacksRow(sheet, list, {
    ja: `照査の対象が入力されていない階: ${names.join('、')}。`,
    en: `Nothing to check is listed for: ${names.join(', ')}.`,
  });
}

type Heading<Value extends string> = Pick<
  Clause<MemberScope, Value>,
  'id' | 'cite' | 'title' | 'source' | 'kind' | 'inForce' | 'partOf' | 'values'
>;

export interface MemberClause<Value extends string> extends Heading<Value> {
  readonly routes: readonly Route[];
  readonly concerns: (member: MemberScope) => boolean;
  /** Whether the storey must hold such a member. Where it holds none, the part gets a result that says so. */
  readonly expectedIn: (storey: StoreyScope) => boolean;
  readonly work: (sheet: Sheet, member: MemberScope) => void;
}

/** A clause with one result for each member that it concerns, which evidence may stand in for. */
export function memberClause<const Value extends string = never>(
  definition: MemberClause<Value>,
): Clause<MemberScope | PartScope, Value> {
  const { routes, concerns, expectedIn, work, ...heading } = definition;
  const unlisted = (part: PartScope): StoreyScope[] =>
    part.storeys.filter((storey) => !membersIn(storey).some(concerns) && expectedIn(storey));

  return clause<MemberScope | PartScope, Value>({
    ...heading,
    acceptsEvidence: true,
    // A part on another route stands for all its members, which saves visiting each of them.
    each: (site) =>
      site.parts.flatMap((part): (MemberScope | PartScope)[] =>
        part.routes.some((route) => isAmong(route, routes))
          ? [...(unlisted(part).length > 0 ? [part] : []), ...membersOf(part).filter(concerns)]
          : [part],
      ),
    applies: [onRoutes(...routes)],
    work(sheet, scope) {
      if ('row' in scope) {
        work(sheet, scope);
        doubtOmissions(sheet, scope);
      } else lacksRowsFor(sheet, scope.field.at('members'), unlisted(scope));
    },
  });
}
