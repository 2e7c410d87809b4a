import { quote } from '#calc';
import { DateCell, plain, Unclear } from './cell.js';
import { dayOf } from './dates.js';
import { convert, NO_UNIT, scaled, unitNamed, type Unit } from './units.js';

const NUMBER = /^([-+▲△]?)\s*((?:[1-9]\d{0,2}(?:[, ]\d{3})+|\d+)(?:\.\d*)?|\.\d+)(e[-+]?\d{1,3})?\s*(\D.*)?$/i;
const LONGEST = 60;

const wrongUnit = (stated: Unit, wanted: Unit): Unclear =>
  wanted === NO_UNIT
    ? new Unclear(`この項目に単位 ${stated.name} は付きません。`, `This field has no unit, so not ${stated.name}.`)
    : new Unclear(
        `単位 ${stated.name} は ${wanted.name} に換算できません。`,
        `The unit ${stated.name} cannot be converted to ${wanted.name}.`,
      );

export const becameDate = (cell: unknown): Unclear =>
  new Unclear(
    `${quote(String(cell))} は Excel が日付に変換した値のようです。セルの書式を「文字列」にして入力し直してください。`,
    `Excel seems to have made the date ${quote(String(cell))} of what was typed. Format the cell as text and type it again.`,
  );

const looksLikeDate = (text: string): boolean =>
  dayOf(text) !== undefined || /^\d+[年月]|^(\d+-[a-z]{3}|[a-z]{3}-\d+)$/i.test(text);

function notANumber(cell: string): Unclear {
  const text = plain(cell.slice(0, LONGEST));
  if (looksLikeDate(text)) return becameDate(text);
  const found = quote(cell);
  if (/^[-+▲△]?[\d.,]*,[\d.,]*$/.test(text)) {
    return new Unclear(
      `${found} のカンマが小数点か桁区切りか判断できません。小数点には「.」を使ってください。`,
      `The comma in ${found} may be a decimal mark or a separator. Write decimals with a point.`,
    );
  }
  return new Unclear(`数値が必要です（入力値: ${found}）。`, `Must be a number; found ${found}.`);
}

/** A number in the unit `wanted`. A unit after the figure counts before the one that a heading `stated`. */
export function readNumber(cell: string | number | DateCell, wanted = NO_UNIT, stated = wanted): number | Unclear {
  if (cell instanceof DateCell) return becameDate(cell);
  if (typeof cell === 'number')
    return stated.measure === wanted.measure ? convert(cell, stated, wanted) : wrongUnit(stated, wanted);
  const typed = plain(cell.slice(0, LONGEST + 1));
  const text = wanted.name === 'N/mm²' ? typed.replace(/^fc\s*=?\s*/i, '') : typed;
  const [, sign = '', digits, exponent = '', suffix] = (cell.length <= LONGEST && NUMBER.exec(text)) || [];
  const unit = suffix === undefined ? stated : unitNamed(suffix);
  // Folding would turn 10² and ① into plain digits.
  if (digits === undefined || !unit || suffix === '-' || /(?<![mｍ])\p{No}/iu.test(cell))
    return notANumber(cell.trim());
  const size = Number(digits.replace(/[, ]/g, '') + exponent);
  return readNumber(sign === '' || sign === '+' ? size : 0 - size, wanted, unit);
}

/** A drift angle as a fraction, or undefined for a cell that is none. */
function fractionOf(cell: string | DateCell): readonly [number, number] | Unclear | undefined {
  const text = plain(String(cell).slice(0, LONGEST)).replace('⁄', '/');
  // Excel takes 1/2500 for January 2500. It takes both 1/50 and 1/1950 for January 1950.
  const year = /^(\d{4})(?:-01-01|\/0?1\/0?1|年1月(?:1日)?)$/.exec(text)?.[1];
  if (year !== undefined) return Number(year) >= 1930 && Number(year) < 2000 ? becameDate(text) : [1, Number(year)];
  const [, above, below] = /^(\d+)\s*\/\s*([\d,.]+)\s*(?:rad)?$/.exec(text) ?? [];
  const radians = /^(.*)rad$/.exec(text)?.[1];
  if (below === undefined && radians === undefined) return undefined;
  const figure = readNumber(below ?? radians ?? '');
  if (figure instanceof Unclear) return figure;
  return below === undefined ? [figure, 1] : [Number(above), figure];
}

export const isAngle = (cell: unknown): cell is string | DateCell =>
  (typeof cell === 'string' || cell instanceof DateCell) && Array.isArray(fractionOf(cell));

/** An angle such as 1/100 in radians, or undefined for a value that is not written so. */
export function angleOf(cell: string | DateCell): number | Unclear | undefined {
  const fraction = fractionOf(cell);
  return fraction === undefined || fraction instanceof Unclear ? fraction : fraction[0] / fraction[1];
}

/** The drift in mm of an angle such as 1/350, or undefined for a value that is no angle. */
export function driftOf(cell: string | DateCell, heightM: unknown): number | Unclear | undefined {
  const fraction = fractionOf(cell);
  if (fraction === undefined || fraction instanceof Unclear) return fraction;
  if (typeof heightM !== 'number') {
    return new Unclear(
      '層間変形角から層間変位を求めるには、その階の階高が必要です。',
      "A drift angle needs the storey's height to give a displacement.",
    );
  }
  const [above, below] = fraction;
  const drift = (scaled(heightM, 3) * above) / below;
  // A quotient that ends, such as 3600 × 0.002, sheds its binary noise. Any other keeps all its digits.
  const short = Number(drift.toPrecision(10));
  return Math.abs(short - drift) <= 4 * Number.EPSILON * drift ? short : drift;
}

/** What stands under the heading 層間変形角, as the text that `driftOf` takes. */
export function readAngle(cell: string | number | DateCell, stated?: Unit): string | Unclear {
  if (isAngle(cell)) return String(cell);
  const reciprocal = stated?.measure === 'reciprocal';
  const figure = readNumber(cell, NO_UNIT, reciprocal ? NO_UNIT : stated);
  if (figure instanceof Unclear) return figure;
  if (reciprocal) return `1/${figure}`;
  if (figure < 0.1) return `${figure}rad`;
  return new Unclear(
    `層間変形角 ${figure} が逆数か百分率か判断できません。1/350 のように入力するか、見出しに (1/n) または (%) を付けてください。`,
    `The drift angle ${figure} may be a reciprocal or a percentage. Write it like 1/350, or add (1/n) or (%) to the heading.`,
  );
}
