import { draft, near, resultOf, stack, storey } from '../../testing/designs.js';

test.each([
  ['timber', 0.2, 'manual'],
  ['timber', 0.199, 'fail'],
  ['timber steel', 0.2, 'fail'],
])('%s on soft ground that claims 令第46条第2項第1号 with C0 %f is %s', (structures, c0, status) => {
  const part = { c0, provisos: { engineeredTimber: { reason: '集成材構造' } } };
  const design = draft('1', stack(structures), { site: { softGroundArea: true }, part });
  expect(resultOf(design, 'order-88.2/main/x').status).toBe(status);
});

test("a studied k below ground is left to a person, beside the formula's", () => {
  const part = { provisos: { studiedBasementK: { k: 0.05, reason: '応答解析' } } };
  const design = draft('3', [storey('1F'), storey('B', { kind: 'basement', depthM: 4 })], { part });
  const result = resultOf(design, 'order-88.4/main/B/x');
  expect(result).toMatchObject({ status: 'manual', values: near({ k: 0.05, Qi: 250 }) });
  expect(result.working[0]).toMatchObject({ symbol: 'kFormula', value: expect.closeTo(0.09) });
});

test("a studied Ai sets the shear, and is left to a person beside the formula's", () => {
  const design = draft('3', [storey('2F', { studiedAi: { ai: 1.1, reason: '応答スペクトル法' } }), storey('1F')]);
  const { status, working } = resultOf(design, 'n1793-3/main/2F');
  expect([status, working.at(-2)]).toMatchObject(['manual', { symbol: 'AiFormula', value: expect.closeTo(1.161) }]);
  expect(resultOf(design, 'order-88.1/main/2F/x').values).toMatchObject(near({ Qi: 220 }));
});
