import { draft, outcomeOf, resultOf, storey } from '../../testing/designs.js';

describe('a penthouse on 320 m²', () => {
  const under = (fields, part = { buildingAreaM2: 320 }, name = 'PH') =>
    resultOf(
      draft('2-1', [storey(name, { kind: 'penthouse', weightKN: 200, ...fields }), storey('1F')], { part }),
      'order-2.penthouse/main',
    );

  test.each([
    [{ planAreaM2: 40 }, 'question'],
    [{ planAreaM2: 40.1 }, 'fail'],
    [{ widthM: { x: 8, y: 5 } }, 'question'],
    [{ widthM: { x: 8, y: 6 } }, 'alert'],
    [{ widthM: { x: 8, y: 6 }, planAreaM2: 39 }, 'question'],
    [{ widthM: { x: 8, y: 7 } }, 'fail'],
    [{ weightKN: 300 }, 'question'],
    [{ weightKN: 301 }, 'alert'],
    [{ weightKN: 1000, planAreaM2: 30 }, 'alert'],
  ])('with %j is a %s', (fields, outcome) => {
    expect(outcomeOf(under(fields))).toBe(outcome);
  });

  test.each([{ widthM: { x: 20, y: 16 } }, { floorAreaM2: 320 }])('still fails where only %j is known', (part) => {
    expect(under({ planAreaM2: 41 }, part).status).toBe('fail');
  });

  test('that is light but named like a storey is an alert until it shows its area', () => {
    expect([{}, { planAreaM2: 30 }].map((fields) => outcomeOf(under(fields, undefined, '2F')))).toEqual([
      'alert',
      'question',
    ]);
  });

  test('with no size and no weight is an alert if it is named like a storey', () => {
    expect(['PH', '2F'].map((name) => outcomeOf(under({ weightKN: undefined }, {}, name)))).toEqual([
      'question',
      'alert',
    ]);
  });
});

test.each([
  ['B1F', { depthM: 0.7 }, 'question'],
  ['B1F', { depthM: 0.69 }, 'alert'],
  ['B1F', { depthM: 0, floorDepthM: 3 }, 'question'],
  ['B1F', { depthM: 3, floorDepthM: 2 }, 'alert'],
  ['B1F', { depthM: 6 }, 'question'],
  ['B1F', { depthM: 6.1 }, 'alert'],
  ['1階', { depthM: 3 }, 'alert'],
])('a basement of 3 m called %s, with %j, is a %s', (name, fields, outcome) => {
  const design = draft('2-1', [storey('2F'), storey(name, { kind: 'basement', ...fields })]);
  expect(outcomeOf(resultOf(design, 'order-1.basement/main'))).toBe(outcome);
});
