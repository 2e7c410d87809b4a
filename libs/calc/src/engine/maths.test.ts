import { mathsOf } from './maths.js';

const flat = (items) =>
  items
    .map((item) => {
      if (typeof item === 'string') return item;
      if (item.shape) return `${item.shape}{${item.parts.map(flat).join('|')}}`;
      return item.sign ?? item.letter + (item.index && `_${item.index}`);
    })
    .join('');

test.each([
  [
    { symbol: 'Qun', formula: '(a + beta_u) / (2 * b)', terms: { a: 1, beta_u: -0.5, b: 2 }, value: 0.125, unit: 'kN' },
    'Q_un=fraction{a+β_u|2×b}=fraction{1+brackets{−0.5}|2×2}=0.125 kN',
  ],
  [{ symbol: 'x', formula: 'a - (b - c)', terms: { a: 1 } }, 'x=a−brackets{b−c}=1−brackets{b−c}=?'],
  [{ symbol: 'x', formula: '(a / b) ^ (1 + c)' }, 'x=power{brackets{fraction{a|b}}|1+c}=?'],
  [{ symbol: 'angle', formula: 'max(sqrt(a), abs(b))' }, 'angle=maxbrackets{root{a},bars{b}}=?'],
  [{ symbol: 'Z', formula: 'z', terms: { z: 0.9 }, value: 0.9 }, 'Z=z=0.9'],
  [{ comparison: 'Re <= 0.15', terms: { Re: 0.1500001 }, holds: false }, 'R_e≤0.15→0.1500001≤0.15'],
])('%j', (step, expected) => {
  expect(flat(mathsOf(step))).toBe(expected);
});
