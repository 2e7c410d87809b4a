import type { Field } from '../../design/field.js';
import { ADVICE, clause, DIRECTIONS, parts, type PartScope } from '../../engine/index.js';
import type { ClauseResult } from '../../engine/result.js';

// Whoever gives one of these expects it to be checked. Sizes and printed figures serve the cross-checks on any route,
// and `cross-claims` looks after the provisos.

const OF_PART = [
  'c0',
  'c0Upstairs',
  'members',
  'joints',
  'cladding',
  'debrisWalls',
  'limitStrength',
  'isolation',
  'diagnosis',
] as const;
const OF_STOREY = ['loads', 'snowKN', 'studiedAi', 'elements', 'massCentreM'] as const;

interface Given {
  readonly name: string;
  readonly field: Field<unknown>;
}

const within = <T extends object>(group: Field<T>, prefix: string): Given[] =>
  (Object.keys(group.declared ?? {}) as (keyof T & string)[])
    .filter((key) => key !== 'printed')
    .sort()
    .map((key) => ({ name: prefix + key, field: group.at(key) }));

const givenIn = ({ field, storeys }: PartScope): Given[] =>
  [
    ...OF_PART.map((name): Given => ({ name, field: field.at(name) })),
    ...storeys.flatMap((storey) => [
      ...OF_STOREY.map((name): Given => ({ name, field: storey.field.at(name) })),
      ...DIRECTIONS.flatMap((axis) => within(storey.field.at(axis), `${axis}.`)),
    ]),
  ].filter((given) => given.field.declared !== undefined);

/** Members have most of a large design's inputs, and the first of a clause shows that their list is read. */
function pathsRead(results: Iterable<ClauseResult>, part: PartScope): Set<string> {
  const [paths, seen] = [new Set<string>(), new Set<string>()];
  for (const { clause: id, subject, citation, inputs } of results) {
    if (subject.part !== part.subject.part || citation === ADVICE.cite) continue;
    if (subject.item !== undefined && seen.has(id)) continue;
    if (subject.item !== undefined) seen.add(id);
    for (const input of inputs) {
      let path = input.origin === 'computed' ? '' : input.path;
      for (; path !== '' && !paths.has(path); path = path.replace(/[.[]?[^.[]*$/, '')) paths.add(path);
    }
  }
  return paths;
}

/** It looks at what the other clauses read, so it comes last. */
export const crossUnused = clause({
  ...ADVICE,
  id: 'cross-unused',
  title: { ja: '照査に使われていない入力', en: 'Inputs that no clause uses' },
  each: parts,
  applies: [],
  work(sheet, part) {
    const read = pathsRead(sheet.earlierResults(), part);
    const unused = givenIn(part).filter(({ field }) => !read.has(field.path));
    for (const { field } of unused) sheet.need(field);
    sheet.enter('n', unused.length, { ja: '使われていない入力の数', en: 'inputs that were not used' });
    if (unused.length === 0) {
      sheet.require('n <= 0');
      return;
    }
    const names = [...new Set(unused.map(({ name }) => name))];
    const routes = [...new Set(part.routes)].join(', ');
    if (names.includes('isolation') && !part.routes.includes('time-history')) {
      sheet.alert({
        ja: `免震層（isolation）が入力されていますが、ルートは ${routes} で、告示第2009号の照査は行われていません。`,
        en: `An isolation layer is stated, yet the route is ${routes}, so nothing of notice 2009 was checked.`,
      });
    }
    sheet.judge({
      ja: `次の入力は、ルート ${routes} のこの設計では、どの規定の照査にも使われていません: ${names.join('、')}。ルートの選択が正しいこと、必要な検討が計算書にあることを確認してください。`,
      en: `No clause of the law uses these inputs in this design, on route ${routes}: ${names.join(', ')}. Confirm the route, and that the report holds any check they need.`,
    });
  },
});
