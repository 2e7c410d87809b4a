import { mathsOf, type Maths, type Step } from '#calc';

const SIGNS: Readonly<Record<string, string>> = {
  '+': '+',
  '−': '-',
  '×': '\\times ',
  ',': ',',
  '=': '=',
  '<': '<',
  '>': '>',
  '≤': '\\le ',
  '≥': '\\ge ',
  '→': '\\;\\rightarrow\\;',
};

/** Anything but a letter or a digit goes by its number, so no name can be read as TeX. */
const literal = (text: string): string =>
  text.replace(/[^A-Za-z\d.\u0391-\u03c9]/gu, (character) => `{\\char${character.codePointAt(0) ?? 0}}`);

function upright(text: string): string {
  const [, minus, digits, exponent] = /^(−?)(\d+(?:\.\d+)?)(?:e([-+]\d+))?$/.exec(text) ?? [];
  if (digits === undefined) return `\\mathrm{${literal(text)}}`;
  const size = exponent === undefined ? digits : `(${digits}\\times 10^{${Number(exponent)}})`;
  return minus ? `{-${size}}` : size;
}

function texOf(maths: Maths): string {
  if (typeof maths === 'string') return upright(maths);
  if ('sign' in maths) return SIGNS[maths.sign] ?? upright(maths.sign);
  if ('letter' in maths) return literal(maths.letter) + (maths.index && `_{${upright(maths.index)}}`);
  const [first = '', second = ''] = maths.parts.map((part) => part.map(texOf).join(''));
  switch (maths.shape) {
    case 'fraction':
      return `\\frac{${first}}{${second}}`;
    case 'power':
      return `{${first}}^{${second}}`;
    case 'root':
      return `\\sqrt{${first}}`;
    case 'brackets':
      return `\\left(${first}\\right)`;
    case 'bars':
      return `\\left|${first}\\right|`;
  }
}

const beginsForm = (maths: Maths): boolean => typeof maths !== 'string' && 'sign' in maths && '=→'.includes(maths.sign);

/** A step as TeX, a piece for each form: in symbols, with the numbers put in, and the value. The unit is left out. */
export function formsOf(step: Step): string[] {
  const forms = [''];
  for (const maths of mathsOf('comparison' in step ? step : { ...step, unit: undefined })) {
    forms.push(beginsForm(maths) ? `{}${texOf(maths)}` : (forms.pop() ?? '') + texOf(maths));
  }
  return forms;
}

export const symbolOf = (symbol: string): string => formsOf({ symbol })[0] ?? '';
