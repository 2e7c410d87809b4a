import type { Field } from '../../design/field.js';
import type { DeadItem } from '../../design/take-down.js';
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
import { listOf } from '../allowable-stress/wording.js';
import { calculatedRoutes, itemScopes, judgeTakeDown, partsAndItems, type TakeDownScope } from './common.js';
import { DEAD_LOADS, type DeadLoadType } from './tables.js';

export const deadItems = (storey: StoreyScope): TakeDownScope<DeadItem>[] =>
  itemScopes(storey, storey.field.at('loads').at('dead'));

function unitLoadFromTable(sheet: Sheet, item: Field<DeadItem>, type: DeadLoadType): void {
  const row = DEAD_LOADS[type];
  const note = { ja: row.ja, en: row.en };
  if ('bySpan' in row) {
    const span = sheet.read('L', item.at('spanM'));
    const load = row.bySpan.find(([upTo]) => holds(span, '<=', upTo))?.[1];
    if (load === undefined && !Number.isNaN(span)) {
      sheet.refuse({
        ja: 'この支点間距離は表の範囲外です。実況による単位荷重を unitNPerM2 で入力してください。',
        en: 'The table does not reach this span. Give the actual load as unitNPerM2.',
      });
    }
    sheet.enter('unit', load ?? NaN, note, 'N/m²');
  } else if ('perCm' in row) {
    sheet.enter('perCm', row.load, note, 'N/m²/cm');
    sheet.read('t', item.at('thicknessCm'));
    sheet.let('unit', 'perCm * t', 'N/m²');
  } else sheet.enter('unit', row.load, note, 'N/m²');
}

/** The table's roof loads are per m² of the roof's own surface, which is larger than its plan. */
function readArea(sheet: Sheet, item: Field<DeadItem>, part: PartScope): void {
  if (item.at('planAreaM2').value === undefined) {
    sheet.read('A', item.at('areaM2'));
    return;
  }
  sheet.read('Aplan', item.at('planAreaM2'));
  if (holds(sheet.read('beta', part.field.at('roof').at('slopeDeg')), '>=', 90)) {
    sheet.refuse({ ja: '鉛直な面は areaM2 で入力してください。', en: 'Give a vertical surface as areaM2.' });
  }
  sheet.let('A', 'Aplan / cos(beta * pi / 180)', 'm²');
}

/** Shows the figures that are the designer's own. */
function questionOn({ storeys }: PartScope): Text {
  const items = storeys.flatMap(({ field }) => field.value?.loads?.dead ?? []);
  const own = items.flatMap(({ name, unitNPerM2, unitWeightKNPerM3, weightKN }) => {
    if (unitNPerM2 !== undefined) return `${name} ${unitNPerM2} N/m²`;
    if (unitWeightKNPerM3 !== undefined) return `${name} ${unitWeightKNPerM3} kN/m³`;
    return weightKN === undefined ? [] : `${name} ${weightKN} kN`;
  });
  const { ja, en } = listOf([...new Set(own)], 40);
  return {
    ja: `固定荷重の拾いに漏れがなく、表によらない値が実況に合っていることを確認してください${ja && `: ${ja}`}。`,
    en: `Confirm that the take-down leaves out no dead load, and that the figures not from the table are the actual ones${en && `: ${en}`}.`,
  };
}

export const deadLoad = clause({
  id: 'order-84',
  cite: '令第84条',
  title: { ja: '固定荷重', en: 'Dead load' },
  source: THE_ORDER,
  kind: 'figure',
  acceptsEvidence: true,
  each: (site: SiteScope) => partsAndItems(site, deadItems),
  applies: [calculatedRoutes],
  values: ['unit', 'G'],
  work(sheet, { item, part }) {
    if (!item) {
      judgeTakeDown(sheet, part, 'dead', questionOn(part));
    } else if (item.at('weightKN').value !== undefined) {
      sheet.read('G', item.at('weightKN'));
    } else if ((item.at('volumeM3').value ?? item.at('unitWeightKNPerM3').value) !== undefined) {
      sheet.read('V', item.at('volumeM3'));
      sheet.read('gamma', item.at('unitWeightKNPerM3'));
      sheet.let('G', 'gamma * V', 'kN');
    } else {
      const type = sheet.given(item.at('type'));
      if (type) unitLoadFromTable(sheet, item, type);
      else sheet.read('unit', item.at('unitNPerM2'));
      readArea(sheet, item, part);
      sheet.let('G', 'unit * A / 1000', 'kN');
    }
  },
});
