import { usesOf, withUse } from './file-uses.js';

test.each([
  ['a.pdf b.xlsx c.csv d.stb', false, 'files design tables files'],
  ['a.xlsx b.YAML', true, 'tables design'],
  ['a.csv b.stb', false, 'tables design'],
  ['a.csv b.csv', false, 'design tables'],
  ['a.csv b.stb c.pdf', true, 'tables files files'],
])('%s, with an earlier design %s: %s', (names, hasBase, uses) => {
  expect([...usesOf(names.split(' '), new Map(), hasBase).values()].join(' ')).toBe(uses);
});

test("the user's choice holds, and there is one design", () => {
  const chosen = withUse(withUse(new Map([['c.xlsx', 'files']]), 'a.yaml', 'design'), 'b.stb', 'design');
  expect([...usesOf(['a.yaml', 'b.stb', 'c.xlsx'], chosen, true).values()]).toEqual(['files', 'design', 'files']);
});
