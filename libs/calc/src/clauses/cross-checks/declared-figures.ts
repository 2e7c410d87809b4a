import { ADVICE, clause, parts, when, type Clause, type PartScope, type Sheet } from '../../engine/index.js';
import type { Text } from '../../text.js';
import { IN_REPORT, ON_CERTIFICATES, ON_DRAWINGS, type Line } from './declared-lines.js';

// A figure that is only a little wrong contradicts nothing else in a design. So a person holds the figures that decide
// the verdict against the documents that they come from, and the question shows them.

const MOST_LISTED = 15;

function listed(values: readonly (number | string | boolean | undefined)[]): string {
  if (values.every((value) => value === values[0])) return String(values[0]);
  if (values.length <= MOST_LISTED) return values.map((value) => value ?? '–').join(' / ');
  const numbers = values.filter((value) => typeof value === 'number');
  if (numbers.length > 0) return `${Math.min(...numbers)}–${Math.max(...numbers)}`;
  return [...new Set(values.filter((value) => value !== undefined))].join(' / ');
}

const statedOf = (lines: readonly Line[], part: PartScope): Line[] =>
  lines.filter(([, , , fields]) => fields(part.field).some(({ declared }) => declared !== undefined));

function ask(sheet: Sheet, part: PartScope, lines: readonly Line[], question: Text): void {
  const shown = statedOf(lines, part).map(([ja, en, unit, fields]) => {
    const values = listed(
      fields(part.field).map((field) => (field.declared === undefined ? undefined : sheet.given(field))),
    );
    return { ja: `${ja} ${values} ${unit}`.trim(), en: `${en} ${values} ${unit}`.trim() };
  });
  sheet.judge({
    ja: `${question.ja}${shown.map(({ ja }) => ja).join('、')}。`,
    en: `${question.en} ${shown.map(({ en }) => en).join('; ')}.`,
  });
}

const question = (id: string, title: Text, lines: readonly Line[], text: Text): Clause<PartScope> =>
  clause({
    ...ADVICE,
    id,
    title,
    kind: 'manual',
    each: parts,
    applies: [
      when(
        (part: PartScope) => statedOf(lines, part).length > 0,
        '該当する申告値がありません。',
        'No such figure is declared.',
      ),
    ],
    work(sheet, part) {
      ask(sheet, part, lines, text);
    },
  });

export const DECLARED_FIGURES: readonly Clause[] = [
  question(
    'declared-drawings',
    { ja: '申告値と図面の照合', en: 'Declared figures against the drawings' },
    ON_DRAWINGS,
    {
      ja: '次の申告値を、求積図・断面図・伏図・軸組図・部材リストと照合してください（各階の値は上から順）: ',
      en: 'Compare these with the area schedule, the sections, the framing plans and the member lists (storeys from the top down):',
    },
  ),
  question('declared-report', { ja: '申告値と計算書の照合', en: 'Declared figures against the report' }, IN_REPORT, {
    ja: '次の申告値を、計算書の地震用重量と解析結果の出力と照合してください（各階の値は上から順）: ',
    en: "Compare these with the seismic weights and the analysis's output in the calculation report (storeys from the top down):",
  }),
  question(
    'declared-devices',
    { ja: '免震材料の申告値と認定書の照合', en: 'Devices against their certificates' },
    ON_CERTIFICATES,
    {
      ja: '次の申告値を、免震材料の大臣認定書と配置図と照合してください（devices の順）: ',
      en: "Compare these with each device's certificate from the Minister and with the layout drawing (in the order of devices):",
    },
  ),
];
