import { showNumber } from './display.js';
import { parseFormula, type Formula } from './formula.js';
import type { Step } from './result.js';

/** A formula as it is set. A string is upright text. */
export type Maths =
  | string
  | { readonly sign: string }
  | { readonly letter: string; readonly index: string }
  | { readonly shape: 'fraction' | 'power' | 'root' | 'brackets' | 'bars'; readonly parts: readonly Maths[][] };

const GREEK = new Map(
  Object.entries({
    alpha: 'α',
    beta: 'β',
    gamma: 'γ',
    delta: 'δ',
    eta: 'η',
    theta: 'θ',
    lambda: 'λ',
    mu: 'μ',
    pi: 'π',
    sigma: 'σ',
    tau: 'τ',
    phi: 'φ',
    Delta: 'Δ',
    Lambda: 'Λ',
    Sigma: 'Σ',
  }),
);
const SIGNS: Readonly<Record<string, string>> = { '*': '×', '-': '−', '<=': '≤', '>=': '≥' };

const sign = (text: string): Maths => ({ sign: SIGNS[text] ?? text });
const brackets = (inner: Maths[]): Maths => ({ shape: 'brackets', parts: [inner] });

/** Qun is Q with the index un, and betaU is β with U. A word such as `angle` stays a word. */
function symbol(name: string): Maths {
  const [, word = '', rest = ''] = /^([A-Za-z][a-z]*)(?:_|(?=[A-Z\d])|$)(\w*)$/.exec(name) ?? [];
  const greek = GREEK.get(word);
  if (greek) return { letter: greek, index: rest };
  const indexed = /^[A-Z](?![A-Z])/.test(name) || word.length === 1 || /^[a-z]{2}$/.test(name);
  return indexed ? { letter: name.charAt(0), index: name.slice(1).replace(/^_/, '') } : name;
}

function set(formula: Formula, named: (name: string) => Maths): Maths[] {
  const of = (inner: Formula): Maths[] => set(inner, named);
  // A fraction's bar, or the raised place of a power, already groups.
  const bare = (inner: Formula): Maths[] => of(inner.kind === 'group' ? inner.inner : inner);
  switch (formula.kind) {
    case 'number':
      return [String(formula.value)];
    case 'name':
      return [named(formula.name)];
    case 'group':
      return [brackets(of(formula.inner))];
    case 'negation':
      return [sign('-'), ...of(formula.inner)];
    case 'operation': {
      const { operator, left, right } = formula;
      if (operator === '/') return [{ shape: 'fraction', parts: [bare(left), bare(right)] }];
      if (operator === '^') return [{ shape: 'power', parts: [of(left), bare(right)] }];
      return [...of(left), sign(operator), ...of(right)];
    }
    case 'call': {
      const inner = formula.args.flatMap((arg, index) => [...(index > 0 ? [sign(',')] : []), ...of(arg)]);
      if (formula.name === 'sqrt') return [{ shape: 'root', parts: [inner] }];
      return formula.name === 'abs' ? [{ shape: 'bars', parts: [inner] }] : [formula.name, brackets(inner)];
    }
  }
}

function figure(shown: string): Maths {
  return shown.startsWith('-') ? brackets([sign('-'), shown.slice(1)]) : shown;
}

/** A formula or a comparison, first in symbols and then with its numbers put in. */
function forms(text: string, terms: Readonly<Record<string, number>>, show: (value: number) => string): Maths[][] {
  const putIn = (name: string): Maths => {
    const value = Object.hasOwn(terms, name) ? terms[name] : undefined;
    return value === undefined ? symbol(name) : figure(show(value));
  };
  const pieces = text.split(/(<=|>=|<|>)/);
  return [symbol, putIn].map((named) =>
    pieces.flatMap((piece, index) => (index % 2 === 1 ? [sign(piece)] : set(parseFormula(piece), named))),
  );
}

function joined(all: readonly Maths[][], between: string): Maths[] {
  const distinct = new Map(all.map((form) => [JSON.stringify(form), form]));
  return [...distinct.values()].flatMap((form, index) => (index > 0 ? [sign(between), ...form] : form));
}

export function mathsOf(step: Step): Maths[] {
  if ('comparison' in step) {
    // Rounded, a figure just past its limit would read as equal to it.
    const show = step.holds === false ? (value: number) => String(Number(value.toPrecision(10))) : showNumber;
    return joined(forms(step.comparison, step.terms, show), '→');
  }
  const { formula, terms = {}, value, unit } = step;
  const worked = formula === undefined ? [] : forms(formula, terms, showNumber);
  const answer = value === undefined ? '?' : showNumber(value).replace(/^-/, '−');
  return [...joined([[symbol(step.symbol)], ...worked, [answer]], '='), ...(unit ? [` ${unit}`] : [])];
}
