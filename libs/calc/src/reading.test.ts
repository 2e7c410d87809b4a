import { questionOf } from './reading.js';

const asked = (direction, more = {}) => ({
  id: `c/main/${direction}`,
  clause: 'c',
  subject: { part: 'main', direction },
  status: 'manual',
  values: { Ds: 0.3 },
  reason: { ja: '問い', en: 'A question' },
  inputs: [{ origin: 'declared', path: `parts[0].route.${direction}`, value: '3' }],
  missing: [`parts[0].storeys[0].${direction}.ds`],
  ...more,
});

test('a routine question is the same for x and y', () => {
  expect(questionOf(asked('x'))).toEqual(expect.any(String));
  expect(questionOf(asked('y'))).toBe(questionOf(asked('x')));
});

test.each([
  { values: { Ds: 0.35 } },
  { reason: { ja: '別の問い', en: 'Another' } },
  { inputs: [{ origin: 'declared', path: 'parts[0].route.y', value: '2' }] },
  { subject: { part: 'main', storey: '1F', direction: 'y' } },
  { missing: [] },
])('with %j it is another', (more) => {
  expect(questionOf(asked('y', more))).not.toBe(questionOf(asked('x')));
});

test.each([{ alert: true }, { status: 'fail' }, { subject: { part: 'main' } }])('%j has no twin', (more) => {
  expect(questionOf(asked('x', more))).toBeUndefined();
});
