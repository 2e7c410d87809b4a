import { CLAUSES } from '../../../../libs/calc/src/clauses/index.js';
import { showValue, valueName } from './values.js';

test("no clause's value is left with an English word for its Japanese name", () => {
  const names = CLAUSES.flatMap(({ values = [] }) => values).map((name) => valueName(name).ja);
  expect(names.filter((name) => /[a-z]{4}/.test(name))).toEqual([]);
  expect(['deltaR', 'IsoLeast', 'sigmaLong'].map((name) => valueName(name).ja)).toEqual([
    'δr',
    'Iso（下限）',
    'σ（長期）',
  ]);
});

test('two values that differ never read alike', () => {
  expect([showValue('Rs', 0.600012, 0.600018), showValue('Rs', 0.600018, 0.600012)]).toEqual(['0.60001', '0.60002']);
  expect([showValue('Rs', 0.61234, 0.7), showValue('angle', 0.004)]).toEqual(['0.6123', '1/250']);
});
