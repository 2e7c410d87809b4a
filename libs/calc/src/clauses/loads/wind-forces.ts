import {
  clause,
  partIn,
  SECONDARY,
  storeyIn,
  storeysAndDirections,
  when,
  type Clause,
  type Sheet,
  type StoreyDirectionScope,
  type StoreyScope,
} from '../../engine/index.js';
import { claimed, readStudied } from './claims.js';
import { calculatedRoutes } from './common.js';
import { isShielded, shieldedPressure, velocityPressure } from './order-87.js';

const heightOf = ({ field }: StoreyScope): number => field.at('heightM').value ?? NaN;

/** The band of wall that loads the floor above a storey: from its mid-height to that of the next, or to the top. */
function enterBand(sheet: Sheet, storey: StoreyScope): void {
  const { part, upper, field } = storey;
  sheet.need(part.field.at('storeys'));
  const below = part.storeys.slice(part.storeys.indexOf(storey) + 1).filter(({ kind }) => kind !== 'basement');
  const level = below.reduce((sum, lower) => sum + heightOf(lower), 0);
  sheet.enter('level', level, { ja: '下の階の階高の合計', en: 'total height of the storeys below' }, 'm');
  sheet.read('hi', field.at('heightM'));
  sheet.let('Zfrom', 'level + hi / 2', 'm');
  sheet.read(upper ? 'hAbove' : 'h', upper ? upper.field.at('heightM') : part.field.at('heightM'));
  sheet.let('Zto', upper ? 'level + hi + hAbove / 2' : 'max(level + hi, h)', 'm');
}

function workOutCf(sheet: Sheet, { part, direction }: StoreyDirectionScope): void {
  const H = sheet.use(velocityPressure, part, 'H');
  const Zb = sheet.use(velocityPressure, part, 'Zb');
  sheet.use(velocityPressure, part, 'alpha');
  sheet.let('kz', H <= Zb ? '1' : '(max(Zto, Zb) / H) ^ (2 * alpha)');
  const study = part.field.at('provisos').at('studiedCf');
  const studied =
    study.at(direction).value !== undefined &&
    claimed(sheet, study, { ja: '風洞試験による風力係数', en: 'A Cf from a wind-tunnel test' });
  // Windward 0.8 kz less leeward -0.4. The internal pressure acts on both walls and cancels.
  sheet.let(studied ? 'CfTable' : 'Cf', '0.8 * kz + 0.4');
  if (studied) readStudied(sheet, 'Cf', study.at(direction), 'CfTable');
}

/** The width of the face that the wind meets. The band reaches into the storey above, so the wider of the two counts. */
function readBreadth(sheet: Sheet, { storey, part, direction }: StoreyDirectionScope): void {
  const across = direction === 'x' ? 'y' : 'x';
  const widthOf = ({ field }: StoreyScope): number => {
    const own = field.at('widthM').at(across);
    return sheet.given(own) ?? sheet.need(part.field.at('widthM').at(across)) ?? NaN;
  };
  const widths = [storey, ...(storey.upper ? [storey.upper] : [])].map(widthOf);
  sheet.enter('B', Math.max(...widths), { ja: '見付幅', en: 'width facing the wind' }, 'm');
}

export const windShear: Clause<StoreyDirectionScope, 'Cf' | 'P' | 'Qw'> = clause({
  id: 'order-87.storey',
  partOf: 'order-87',
  cite: '令第87条第1項・第4項、平12建告第1454号第3',
  title: { ja: '風圧力による層せん断力', en: 'Storey shear from wind' },
  // The formula of kz is an image in the copy of the notice that was read.
  source: SECONDARY,
  kind: 'figure',
  acceptsEvidence: true,
  each: storeysAndDirections,
  applies: [
    calculatedRoutes,
    when(({ storey }) => storey.kind !== 'basement', '風を受ける階がありません。', 'No storey meets the wind.'),
  ],
  values: ['Cf', 'P', 'Qw'],
  work(sheet, scope) {
    const { storey, part, direction } = scope;
    enterBand(sheet, storey);
    workOutCf(sheet, scope);
    readBreadth(sheet, scope);
    if (isShielded(scope)) sheet.use(shieldedPressure, partIn(part, direction), 'q');
    else sheet.use(velocityPressure, part, 'q');
    sheet.let('P', 'q * Cf * B * (Zto - Zfrom) / 1000', 'kN');
    if (storey.upper) sheet.use(windShear, storeyIn(storey.upper, direction), 'Qw', 'Qabove');
    sheet.let('Qw', storey.upper ? 'Qabove + P' : 'P', 'kN');
  },
});
