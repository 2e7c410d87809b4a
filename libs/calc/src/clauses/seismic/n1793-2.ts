import {
  clause,
  countedStoreys,
  holds,
  isConcrete,
  onRoutes,
  parts,
  ROUTES_1_TO_3,
  type PartScope,
  type Sheet,
} from '../../engine/index.js';
import { showNumber } from '../../engine/display.js';
import { greatestHeight, stackedHeight } from '../classification/height.js';
import { NOTICE_1793 } from './notice-1793.js';

const TC_BY_SOIL_CLASS = { 1: 0.4, 2: 0.6, 3: 0.8 };

/** Storey heights may add up to a little more than h, as when the lowest is measured from a footing beam. */
const HEIGHT_ALLOWANCE = 1.2;

/** Too small an h lowers Ai, and too great a one lowers Rt. */
function doubtHeight(sheet: Sheet, part: PartScope, h: number): void {
  const stacked = stackedHeight(part);
  const figures = { h: showNumber(h), stacked: showNumber(stacked) };
  if (holds(stacked, '>', HEIGHT_ALLOWANCE * h)) {
    sheet.alert({
      ja: `階高の合計（${figures.stacked} m）が建築物の高さ h（${figures.h} m）を大きく上回っています。h が正しいか確認してください。`,
      en: `The storey heights add up to ${figures.stacked} m, much more than the height h (${figures.h} m). Confirm h.`,
    });
  }
  if (holds(h, '>', greatestHeight(part))) {
    sheet.alert({
      ja: `建築物の高さ h（${figures.h} m）が階高の合計（${figures.stacked} m）を大きく上回っています。h が過大だと固有周期が長くなり、地震力が過小になります。h と階の入力を確認してください。`,
      en: `The height h (${figures.h} m) is much more than the storeys add up to (${figures.stacked} m). That lengthens the period and can lower the force. Confirm h and the storeys.`,
    });
  }
}

/** Puts the design period `T` on the sheet. */
export function workOutPeriod(sheet: Sheet, part: PartScope): number {
  const h = sheet.read('h', part.field.at('heightM'));
  const storeys = countedStoreys(part);
  let light = 0;
  for (const storey of storeys) {
    sheet.need(storey.field.at('structure'));
    const height = sheet.need(storey.field.at('heightM')) ?? NaN;
    if (!isConcrete(storey)) light += height;
  }
  doubtHeight(sheet, part, h);
  if (storeys.some(isConcrete)) {
    sheet.enter(
      'hs',
      light,
      { ja: '木造・鉄骨造の階の高さの合計', en: 'total height of the steel and timber storeys' },
      'm',
    );
    sheet.let('alpha', 'min(hs / h, 1)');
  } else {
    sheet.enter('alpha', 1, { ja: '全階が木造または鉄骨造', en: 'every storey is steel or timber' });
  }
  return sheet.let('T', 'h * (0.02 + 0.01 * alpha)', 's');
}

export function rtFormula(T: number, Tc: number): string {
  if (T < Tc) return '1';
  return T < 2 * Tc ? '1 - 0.2 * (T / Tc - 1) ^ 2' : '1.6 * Tc / T';
}

export const vibration = clause({
  id: 'n1793-2',
  cite: '昭55建告第1793号第2',
  title: { ja: '固有周期 T・振動特性係数 Rt', en: 'Period T and Rt' },
  source: NOTICE_1793,
  kind: 'figure',
  each: parts,
  applies: [onRoutes(...ROUTES_1_TO_3)],
  values: ['T', 'Rt'],
  work(sheet, part) {
    const T = workOutPeriod(sheet, part);
    const soilClass = sheet.need(part.design.at('site').at('soilClass'));
    const Tc = sheet.enter(
      'Tc',
      soilClass ? TC_BY_SOIL_CLASS[soilClass] : NaN,
      { ja: '地盤種別による', en: 'by soil class' },
      's',
    );

    const study = part.field.at('provisos').at('studiedRt');
    const reason = sheet.given(study.at('reason'));
    if (reason === undefined) {
      sheet.let('Rt', rtFormula(T, Tc));
      return;
    }
    sheet.let('RtTable', rtFormula(T, Tc));
    sheet.read('RtStudy', study.at('rt'));
    sheet.let('Rt', 'max(RtStudy, 3 / 4 * RtTable)');
    sheet.judge({
      ja: `特別の調査又は研究による Rt が申告されています。根拠の妥当性を判断してください: ${reason}`,
      en: `An Rt from a special study is claimed. Judge its grounds: ${reason}`,
    });
  },
});
