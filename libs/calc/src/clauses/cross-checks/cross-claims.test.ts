import { draft, resultOf, stack } from '../../testing/designs.js';

test.each([
  [{ engineeredTimber: {} }, 'rc', '1', true],
  [{ engineeredTimber: {} }, 'timber', '1', false],
  [{ drift120: {} }, 'steel', '1-3', true],
  [{ drift120: {} }, 'steel', '2', false],
  [{ drift120: {} }, 'steel', 'limit-strength', false],
  [{ studiedRt: { rt: 0.8 } }, 'rc', 'limit-strength', true],
  [{ windShielding: {} }, 'rc', '3', true],
  [{ windShielding: { x: 0.8 } }, 'rc', '3', false],
  [{ timberOverRc: {} }, 'steel rc', '1', true],
])('the claim %j for %s on route %s is out of place: %s', (claims, structures, route, idle) => {
  const provisos = Object.fromEntries(
    Object.entries(claims).map(([name, claim]) => [name, { ...claim, reason: '理由' }]),
  );
  const design = draft(route, stack(structures), { part: { provisos } });
  const { status, alert } = resultOf(design, idle ? 'cross-claims/main' : 'cross-claims');
  expect([status, alert]).toEqual(idle ? ['manual', true] : ['not_applicable', undefined]);
});
