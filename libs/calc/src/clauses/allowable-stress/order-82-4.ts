import type { Cladding } from '../../design/cladding.js';
import type { Field } from '../../design/field.js';
import {
  clause,
  onRoutes,
  ROUTES_1_TO_3,
  SECONDARY,
  type PartScope,
  type Scope,
  type Sheet,
} from '../../engine/index.js';
import { workOutGlassStrength } from './cladding/glass.js';
import { workOutPeakFactors } from './cladding/peak-factors.js';
import { listOf } from './wording.js';

interface CladdingScope extends Scope {
  readonly part: PartScope;
  readonly item: Field<Cladding>;
}

const itemsOf = (part: PartScope): CladdingScope[] =>
  part.field
    .at('cladding')
    .items()
    .map((item) => {
      const subject = { ...part.subject, item: (item.value as Cladding).name };
      return { subject, design: part.design, routes: part.routes, part, item };
    });

function checkItem(sheet: Sheet, { part, item }: CladdingScope): void {
  workOutPeakFactors(sheet, part, item);
  const pressure = sheet.let('Wpress', 'q * Cpress', 'N/m²');
  sheet.let('Wsuck', 'q * Csuck', 'N/m²');
  const glass = sheet.given(item.at('glass'));
  if (glass) {
    workOutGlassStrength(sheet, item, glass);
    sheet.require('Wpress <= P');
    sheet.require('Wsuck <= P');
  } else if (item.value?.paneMm !== undefined) sheet.alert(NO_GLASS);
  // Beside glass, stated capacities are those of its frame and fixings.
  const [pressed, sucked] = [item.at('allowPressureNPerM2'), item.at('allowSuctionNPerM2')];
  if (pressed.value !== undefined || (!glass && pressure !== 0)) {
    sheet.read('Ppress', pressed);
    sheet.require('Wpress <= Ppress');
  }
  if (sucked.value !== undefined || !glass) {
    sheet.read('Psuck', sucked);
    sheet.require('Wsuck <= Psuck');
  }
}

const NO_GLASS = {
  ja: '板厚（paneMm）がありますが、ガラスの種類（glass）がないため、ガラスの耐力を照査できません。',
  en: 'A pane is given (paneMm) but no kind of glass, so its strength goes unchecked.',
};

/** Such as `window (wall, 10 m, float 6 + 6 mm, 2.4 m²)`. */
function described(row: Cladding): string {
  const panes = [row.paneMm, row.otherPaneMm].filter((mm) => mm !== undefined).join(' + ');
  const capacities = [row.allowPressureNPerM2, row.allowSuctionNPerM2];
  const figures = [
    row.zone,
    row.heightM !== undefined && `${row.heightM} m`,
    capacities.some((one) => one !== undefined) && `${capacities.map((one) => one ?? '–').join(' / ')} N/m²`,
    row.glass && `${row.glass} ${panes} mm`,
    row.laminated && 'laminated',
    row.paneAreaM2 !== undefined && `${row.paneAreaM2} m²`,
  ];
  return `${row.name} (${figures.filter(Boolean).join(', ')})`;
}

/** Nothing else in a design bears out these figures, so the question shows them. */
function judgeList(sheet: Sheet, rows: readonly Cladding[]): void {
  const items = listOf(rows.map(described), 40);
  const open = rows.filter(({ openBuilding }) => openBuilding).length;
  sheet.judge({
    ja:
      '屋根ふき材・外装材・屋外に面する帳壁とその緊結部分が、最も不利な部位について漏れなく入力されていることを、立面図・建具表・製品の試験成績書と照合してください。' +
      `入力（許容耐力は正圧 / 負圧）: ${items.ja}。開放型は ${open} 件です。`,
    en:
      'Confirm against the elevations, the window schedule and the test reports that all roofing, cladding and curtain walls and their fixings are listed in their worst zones. ' +
      `Stated, with capacities as pressure / suction: ${items.en}; ${open} in an open building.`,
  });
}

/** One result for each item, and one for the part, which asks whether the list is whole. */
export const claddingUnderWind = clause<CladdingScope | PartScope, 'q' | 'Wpress' | 'Wsuck' | 'P'>({
  id: 'order-82-4',
  cite: '令第82条の4、平12建告第1458号',
  title: { ja: '屋根ふき材等の風圧', en: 'Roofing and cladding under wind' },
  source: SECONDARY,
  kind: 'check',
  acceptsEvidence: true,
  each: (site) => site.parts.flatMap((part) => [part, ...itemsOf(part)]),
  applies: [onRoutes(...ROUTES_1_TO_3)],
  values: ['q', 'Wpress', 'Wsuck', 'P'],
  work(sheet, scope) {
    if ('item' in scope) {
      checkItem(sheet, scope);
      return;
    }
    const rows = sheet.need(scope.field.at('cladding'));
    if (rows) judgeList(sheet, rows);
  },
});
