import { NEW_BUILDING_ROUTES } from '../../design/routes.js';
import { aroundLimit, calculated, draft, resultOf, stack, storey } from '../../testing/designs.js';
import { PRESCRIPTIVE } from './index.js';

const IDS = PRESCRIPTIVE.map(({ id }) => id);

const asked = (design) =>
  calculated(design)
    .results.filter(({ clause, status }) => IDS.includes(clause) && status === 'manual')
    .map(({ clause }) => clause.replace('order-', ''))
    .join(' ');

const question = (design, id) => resultOf(design, `${id}/main`).reason.en;

test.each([
  ['timber', 'prescriptive', '38 93 41 42 46'],
  ['timber', '3', '38 93 41 42 46'],
  ['timber', 'limit-strength', '38 93 41'],
  ['steel steel', '2', '38 93 64 67'],
  ['steel steel', 'time-history', '38 93'],
  ['steel steel steel', 'time-history', '38 93 64'],
  ['rc rc', '1', '38 93 72 73 77'],
  ['rc rc', '3', '38 93 72 77'],
  ['rc rc', 'isolation', '38 93 72'],
  ['src src', '2-1', '38 93 64 67 72 73 77'],
  ['rc rc', 'diagnosis', ''],
])('%s on route %s is asked articles %s', (structures, route, articles) => {
  expect(asked(draft(route, stack(structures)))).toBe(articles);
});

test.each([
  ['rc', 'order-77', 'hoop'],
  ['rc', 'order-77', 'Precast'],
  ['rc', 'order-77', 'Wall bars'],
  ['steel', 'order-67', 'Art. 67(1)'],
  ['steel', 'order-67', 'Holes for plain bolts'],
])('route 3 in both directions, and only in both, spares %s in %s the rule on "%s"', (structure, id, words) => {
  const on = (y) => question(draft('3', stack(`${structure} ${structure}`), { part: { route: { x: '3', y } } }), id);
  expect(on('3')).not.toContain(words);
  expect(on('1')).toContain(words);
});

test('SRC has no hoop ratio, slenderness or fire cover, and has cover on its steel', () => {
  const design = draft('2-1', stack('src src src'));
  expect(question(design, 'order-77') + question(design, 'order-64')).not.toMatch(/hoop ratio|Art\. (65|70)/);
  expect(question(design, 'order-72')).toContain('5 cm');
});

test('a basement or a member of another structure brings its checklist', () => {
  const storeys = [storey('1F', { structure: 'timber' }), storey('B', { kind: 'basement' })];
  const members = [{ name: 'G1', storey: '1F', kind: 'beam', material: 'steel' }];
  expect(asked(draft('1', storeys, { part: { members } }))).toBe('38 93 41 42 46 64 67 72 73 77');
});

test('timber is asked the rules of its day', () => {
  const on = (codeDate) => question(draft('prescriptive', stack('timber'), { codeDate }), 'order-46');
  expect(on('2025-03-31')).toMatch(/tables of paragraph 4.*Art\. 48/);
  expect(on('2025-04-01')).toMatch(/notice 1100(?!.*Art\. 48)/);
});

test('an isolated house is not asked to tie its sills to the foundation', () => {
  const on = (route) => question(draft(route, stack('timber')), 'order-42').includes('Art. 42');
  expect([on('prescriptive'), on('isolation-prescriptive')]).toEqual([true, false]);
});

describe('the least Fc', () => {
  const strength = (fields, route = '1', part = {}) => draft(route, [storey('1F', fields)], { part });
  const status = (...given) => resultOf(strength(...given), 'order-74/main/1F').status;

  test.each(aroundLimit('fail', 'pass'))('at %d of 12 is %s on every route', (factor, expected) => {
    for (const route of NEW_BUILDING_ROUTES) expect(status({ fcNPerMm2: 12 * factor }, route)).toBe(expected);
  });

  test('is 9 for lightweight concrete, which a person confirms', () => {
    const statuses = [8.99, 9, 12].map((fcNPerMm2) => status({ fcNPerMm2, lightweightConcrete: true }));
    expect(statuses).toEqual(['fail', 'manual', 'pass']);
  });

  test('spares only a building within 4 m and 30 m²', () => {
    const tiny = strength({ fcNPerMm2: 5 }, '1', { heightM: 4, floorAreaM2: 30 });
    expect([resultOf(tiny, 'order-74').status, asked(tiny)]).toEqual(['not_applicable', '38 93 72']);
    for (const part of [{ heightM: 4.01, floorAreaM2: 30 }, { floorAreaM2: 30.1 }, {}]) {
      expect(status({ fcNPerMm2: 5 }, '1', part)).toBe('fail');
    }
  });

  test('is asked of a person for each storey that states none', () => {
    const design = draft('3', [storey('2F'), storey('1F', { fcNPerMm2: 24 })]);
    expect(question(design, 'order-72')).toMatch(/at least 12 N\/mm².*: 2F\. /);
  });
});
