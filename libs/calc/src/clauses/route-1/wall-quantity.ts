import {
  aboveGround,
  isConcrete,
  when,
  type Condition,
  type Sheet,
  type StoreyDirectionScope,
} from '../../engine/index.js';
import type { Text } from '../../text.js';
import { useZWAi } from '../seismic/order-88.1.js';

// What the wall quantities of 告示第593号 and 告示第1791号第3 have in common. Areas are in mm², so strengths come out in N.

export const WALLS_THAT_COUNT: Text = {
  ja: '壁と柱の断面積は、申告値またはモデルによる値です。耐力壁は開口周比 0.4 以下のものに、その他の壁は上下端が構造耐力上主要な部分に緊結されたものに限られていること、SRC 造の階の柱がすべて SRC 造であることを確認してください。',
  en:
    'Wall and column areas are as declared or modelled. Confirm that each shear wall has an opening ratio of at most 0.4, ' +
    'that each other wall is tied at top and bottom, and that every column of an SRC storey is SRC.',
};

export const concreteStoreys: readonly Condition<StoreyDirectionScope>[] = [
  aboveGround('wallAreaMm2'),
  when(
    ({ storey }) => isConcrete(storey),
    '鉄筋コンクリート造・鉄骨鉄筋コンクリート造の地上階がありません。',
    'No storey above ground is concrete.',
  ),
];

/** Puts Z, W, Ai, alpha, Aw and Ac (columns only) on the sheet. */
export function readWallsAndColumns(sheet: Sheet, { storey, field }: StoreyDirectionScope): void {
  useZWAi(sheet, storey);
  sheet.need(storey.field.at('structure'));
  sheet.read('Fc', storey.field.at('fcNPerMm2'));
  sheet.read('Aw', field.at('wallAreaMm2'));
  sheet.read('Ac', storey.field.at('columnAreaMm2'));
  sheet.let('alpha', 'min(max(sqrt(Fc / 18), 1), sqrt(2))');
}

/**
 * Works out `capacity` by a formula in alpha, and gives the symbol to compare. Without Fc that is the capacity of the
 * strongest concrete, so that a storey which no Fc could save fails now.
 */
export function workOutCapacity(sheet: Sheet, formula: string): string {
  sheet.let('capacity', formula, 'kN');
  if (!Number.isNaN(sheet.figure('alpha'))) return 'capacity';
  sheet.let('capacityMost', formula.replace('alpha', 'sqrt(2)'), 'kN');
  return 'capacityMost';
}

/** The capacity on routes 1 and 2-1. The notices count other walls within Ac, but only SRC columns take 1.0. */
export function strengthCapacity(sheet: Sheet, scope: StoreyDirectionScope): string {
  readWallsAndColumns(sheet, scope);
  sheet.read('Aother', scope.field.at('otherWallAreaMm2'), 0);
  const columns = scope.storey.structure === 'src' ? '1.0' : '0.7';
  return workOutCapacity(sheet, `alpha * (2.5 * Aw + ${columns} * Ac + 0.7 * Aother) / 1000`);
}
