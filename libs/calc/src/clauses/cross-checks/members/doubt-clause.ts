import type { Field } from '../../../design/field.js';
import { ADVICE, clause, when, type Clause, type PartScope, type Scope } from '../../../engine/index.js';
import type { Text } from '../../../text.js';
import { oncePerPart } from '../../allowable-stress/members.js';
import { listOf } from '../../allowable-stress/wording.js';

// Every margin in this folder is ours. Each is wide enough for rounding and for the ways in which honest designs differ.

export interface Subject extends Scope {
  readonly field: Field<unknown>;
}

/** Says what contradicts what, with both figures, or nothing. An unknown figure, NaN, contradicts none. */
export type Doubt<S> = (subject: S) => Text | undefined;

interface Definition<S> {
  readonly id: string;
  readonly title: Text;
  readonly of: (part: PartScope) => readonly S[];
  readonly doubts: readonly Doubt<S>[];
}

/** A reviewer answers each alert, so a mistake that runs through a whole list is not told thousands of times. */
const MOST_RESULTS = 20;
const MOST_FOUND = 200;

const STOPPED = {
  ja: `${MOST_FOUND} 件で照合を打ち切りました。残りは照合していません。`,
  en: `The comparison stopped at ${MOST_FOUND}, and the rest of the list was not compared.`,
};

/** A cross-check with a result only where it finds something. */
export function doubtClause<S extends Subject>({ id, title, of, doubts }: Definition<S>): Clause {
  const doubted = oncePerPart((part) => {
    const found: S[] = [];
    for (const subject of of(part)) {
      if (doubts.some((doubt) => doubt(subject)) && found.push(subject) === MOST_FOUND) break;
    }
    return found;
  });
  const isPart = (scope: S | PartScope): scope is PartScope => 'site' in scope;
  return clause<S | PartScope>({
    ...ADVICE,
    id,
    title,
    each: (site) => site.parts.flatMap((part) => [...doubted(part).slice(0, MOST_RESULTS), part]),
    applies: [
      when(
        (scope) => !isPart(scope) || doubted(scope).length > MOST_RESULTS,
        '入力された範囲に、矛盾する値は見つかりません。',
        'No contradiction was found in what is listed.',
      ),
    ],
    work(sheet, scope) {
      sheet.need<unknown>(scope.field);
      if (!isPart(scope)) {
        for (const finding of doubts.flatMap((doubt) => doubt(scope) ?? [])) sheet.alert(finding);
        return;
      }
      const rest = doubted(scope).slice(MOST_RESULTS);
      const names = listOf(
        rest.map(({ subject: { item, storey, direction } }) => item ?? [storey, direction].join(' ').trim()),
        MOST_FOUND,
      );
      sheet.alert({
        ja: `個別に示した ${MOST_RESULTS} 件のほかにも、この照合で矛盾する値があります: ${names.ja}。`,
        en: `Beyond the ${MOST_RESULTS} shown one by one, this comparison finds contradictions in: ${names.en}.`,
      });
      if (doubted(scope).length === MOST_FOUND) sheet.alert(STOPPED);
    },
  });
}
