import {
  countedStoreys,
  type Direction,
  type DirectionScope,
  type PartScope,
  type Sheet,
  type StoreyScope,
} from '../../engine/index.js';

/**
 * The drift that Rs is taken from, which is the same for all storeys of a direction: that at the centre of mass where
 * the design states one or we have given each storey one, and otherwise the greatest.
 */
export function driftForRs(part: PartScope, direction: Direction): 'centreDriftMm' | 'driftMm' {
  const centres = countedStoreys(part).map(({ field }) => field.at(direction).at('centreDriftMm'));
  const atCentre =
    centres.some(({ declared }) => declared !== undefined) || centres.every(({ value }) => value !== undefined);
  return atCentre ? 'centreDriftMm' : 'driftMm';
}

/** Puts `rsMean` on the sheet, the mean inverse drift angle of these storeys. `suffix` ends each symbol. */
export function workOutMeanStiffness(
  sheet: Sheet,
  { part, direction }: DirectionScope,
  storeys: readonly StoreyScope[],
  suffix = '',
): void {
  const drift = driftForRs(part, direction);
  let sum = 0;
  for (const { field } of storeys) {
    sum += (1000 * (sheet.need(field.at('heightM')) ?? NaN)) / (sheet.need(field.at(direction).at(drift)) ?? NaN);
  }
  sheet.enter(`rsSum${suffix}`, sum, {
    ja: '各階の（階高 ÷ 層間変位）の合計',
    en: 'sum over the storeys of height over drift',
  });
  sheet.enter(`n${suffix}`, storeys.length, {
    ja: '塔屋と地階を除く階数',
    en: 'storeys, less penthouses and basements',
  });
  sheet.let(`rsMean${suffix}`, `rsSum${suffix} / n${suffix}`);
}
