import type { Field } from '../../design/field.js';
import type { LiveItem } from '../../design/take-down.js';
import {
  clause,
  holds,
  THE_ORDER,
  type PartScope,
  type Sheet,
  type SiteScope,
  type StoreyScope,
} from '../../engine/index.js';
import type { Text } from '../../text.js';
import { readOrBest } from '../allowable-stress/best-case.js';
import { listOf } from '../allowable-stress/wording.js';
import { calculatedRoutes, itemScopes, judgeTakeDown, partsAndItems, type TakeDownScope } from './common.js';
import { ROOMS, type Room } from './tables.js';

const COLUMNS = [
  ['floor', 'い'],
  ['frame', 'ろ'],
  ['seismic', 'は'],
] as const;

export const liveItems = (storey: StoreyScope): TakeDownScope<LiveItem>[] =>
  itemScopes(storey, storey.field.at('loads').at('live'));

/** The room whose figures apply, by way of rows (七) and (八). Undefined where the table has none. */
function roomOf(sheet: Sheet, item: Field<LiveItem>): Room | undefined {
  const use = sheet.need(item.at('use'));
  if (use === 'balcony') {
    const busy = sheet.need(item.at('schoolOrDepartmentStore'));
    return busy === undefined ? undefined : busy ? 'shop' : 'dwelling';
  }
  if (use !== 'corridor') return use === 'warehouse' || use === 'other' ? undefined : use;
  const served = sheet.need(item.at('serves'));
  if (served === undefined) return undefined;
  if ([3, 4, 5].includes(ROOMS[served].row)) return 'assembly';
  sheet.judge({
    ja: 'この廊下・玄関・階段の値は表にありません。連絡する室の値を基準にしています。実況に合うか確認してください。',
    en: 'The table has no figure for this corridor, so that of the room it serves is taken. Confirm that it is the actual load.',
  });
  return served;
}

function readFromTable(sheet: Sheet, item: Field<LiveItem>, room: Room): void {
  const { row, ...loads } = ROOMS[room];
  const lower = COLUMNS.filter(([symbol, column]) => {
    const stated = item.at(`${symbol}NPerM2`);
    const note = { ja: `表の第${row}行（${column}）欄`, en: `row ${row}, column ${column}` };
    sheet.enter(stated.value === undefined ? symbol : `${symbol}Table`, loads[symbol], note, 'N/m²');
    return stated.value !== undefined && holds(sheet.read(symbol, stated), '<', loads[symbol]);
  });
  if (lower.length === 0) return;
  const figures = lower
    .map(([symbol]) => `${item.value?.[`${symbol}NPerM2`] ?? ''} < ${loads[symbol]} N/m²`)
    .join(', ');
  sheet.alert({
    ja: `表の値より小さい積載荷重です（${figures}）。実況に応じた計算の根拠を確認してください。`,
    en: `The live load is below the table's (${figures}). Confirm the calculation of the actual load.`,
  });
}

function readAsStated(sheet: Sheet, item: Field<LiveItem>): void {
  const loads = COLUMNS.map(([symbol]) => sheet.read(symbol, item.at(`${symbol}NPerM2`)));
  sheet.judge({
    ja: '表にない用途です。積載荷重が実況に合っていることを確認してください。',
    en: 'The table does not list this use. Confirm that the live load is the actual one.',
  });
  if (item.at('use').value !== 'warehouse') return;
  sheet.require('floor >= 3900');
  if (loads.some((load) => holds(load, '<', 3900))) {
    sheet.judge({
      ja: '倉庫業を営む倉庫で、架構用または地震用の値が 3,900 N/m² 未満です。第3項の下限をこれらにも適用するか判断してください。',
      en: 'In a commercial warehouse, the frame or seismic figure is under 3,900 N/m². Judge whether paragraph 3 binds it too.',
    });
  }
}

/** A column carries one floor for each storey. A foundation may carry the lowest floor as well, and nothing carries more. */
function readFloorsCarried(sheet: Sheet, item: Field<LiveItem>, part: PartScope): void {
  const storeys = part.storeys.length;
  const n = readOrBest(sheet, 'n', item.at('floorsCarried'), storeys + 1);
  if (n <= storeys || item.value?.floorsCarried === undefined) return;
  sheet.enter('storeys', storeys, { ja: '地階・塔屋を含む階の数', en: 'storeys, with basements and penthouses' });
  sheet.require('n <= storeys + 1');
  sheet.alert({
    ja: `ささえる床の数 ${n} が、階の数 ${storeys} を超えています。`,
    en: `${n} floors are said to be carried, in a building of ${storeys} storeys.`,
  });
}

/** 第2項 reduces only column (ろ) of the table, and never for row (五). */
function reduceForColumns(sheet: Sheet, item: Field<LiveItem>, room: Room | undefined, part: PartScope): void {
  if ((item.at('floorsCarried').value ?? item.at('reduction').value) === undefined) return;
  readFloorsCarried(sheet, item, part);
  if (room === undefined || item.at('use').value?.startsWith('assembly')) {
    sheet.enter('least', 1, { ja: 'この用途は低減できない', en: 'no reduction for this use' });
  } else sheet.let('least', 'max(1 - 0.05 * (n - 1), 0.6)');
  if (item.at('reduction').value === undefined) sheet.let('reduction', 'least');
  else {
    sheet.read('reduction', item.at('reduction'));
    sheet.require('reduction >= least');
  }
  sheet.let('column', 'reduction * frame', 'N/m²');
}

function questionOn({ storeys }: PartScope): Text {
  const rooms = storeys.flatMap(({ field, subject }) =>
    (field.value?.loads?.live ?? []).map(
      ({ name, use = '?', areaM2 = '?' }) => `${subject.storey ?? ''} ${name} (${use}, ${areaM2} m²)`,
    ),
  );
  const { ja, en } = listOf(rooms, 40);
  return {
    ja: `室の用途と床面積が図面と一致し、漏れがないことを確認してください${ja && `: ${ja}`}。`,
    en: `Confirm that the uses and areas agree with the drawings, and that no room is left out${en && `: ${en}`}.`,
  };
}

export const liveLoad = clause({
  id: 'order-85',
  cite: '令第85条',
  title: { ja: '積載荷重', en: 'Live load' },
  source: THE_ORDER,
  kind: 'either',
  acceptsEvidence: true,
  each: (site: SiteScope) => partsAndItems(site, liveItems),
  applies: [calculatedRoutes],
  values: ['floor', 'frame', 'seismic', 'P', 'reduction', 'column'],
  work(sheet, { item, part }) {
    if (!item) {
      judgeTakeDown(sheet, part, 'live', questionOn(part));
      return;
    }
    const room = roomOf(sheet, item);
    sheet.read('A', item.at('areaM2'));
    if (room) readFromTable(sheet, item, room);
    else if (['warehouse', 'other'].includes(item.at('use').value ?? '')) readAsStated(sheet, item);
    else return;
    sheet.let('P', 'seismic * A / 1000', 'kN');
    reduceForColumns(sheet, item, room, part);
  },
});
