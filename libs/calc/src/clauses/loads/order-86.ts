import { clause, holds, parts, THE_ORDER, type PartScope, type Sheet } from '../../engine/index.js';
import { claimed, readStudied } from './claims.js';
import { calculatedRoutes } from './common.js';

function readUnitLoad(sheet: Sheet, { design }: PartScope): void {
  const snow = design.at('site').at('snow');
  const stated = snow.at('unitLoadNPerM2Cm');
  const heavy = sheet.need(snow.at('heavyArea'), false);
  const unit = sheet.read('unit', stated, heavy ? undefined : 20);
  if (heavy && holds(unit, '<', 20)) {
    sheet.alert({
      ja: `単位荷重 ${unit} N/m²/cm は原則の 20 を下回ります。多雪区域の規則がこの値を定めていることを確認してください。`,
      en: `The unit load of ${unit} N/m²/cm is under the usual 20. Confirm that the rules of this heavy-snow area lay it down.`,
    });
  } else if (stated.value !== undefined) sheet.require('unit >= 20');
}

function workOutShapeFactor(sheet: Sheet, { field }: PartScope): void {
  const roof = field.at('roof');
  const rule = field.at('provisos').at('localRoofShape');
  const local = claimed(sheet, rule, { ja: '特定行政庁の規則による屋根形状係数', en: 'A locally ruled shape factor' });
  if (sheet.need(roof.at('snowGuards'), false)) {
    const note = { ja: '雪止めがあるため低減しない', en: 'no reduction with snow guards' };
    sheet.enter('mub', Math.max(1, sheet.given(rule.at('mub')) ?? 1), note);
    return;
  }
  const slope = sheet.read('beta', roof.at('slopeDeg'));
  const symbol = local ? 'mubFormula' : 'mub';
  if (holds(slope, '>', 60)) sheet.enter(symbol, 0, { ja: '勾配が 60 度を超える', en: 'steeper than 60°' });
  else sheet.let(symbol, 'sqrt(max(cos(1.5 * beta * pi / 180), 0))');
  if (local) readStudied(sheet, 'mub', rule.at('mub'), 'mubFormula');
}

export const snowLoad = clause({
  id: 'order-86',
  cite: '令第86条',
  title: { ja: '積雪荷重', en: 'Snow load' },
  source: THE_ORDER,
  kind: 'either',
  acceptsEvidence: true,
  each: parts,
  applies: [calculatedRoutes],
  values: ['mub', 'S'],
  work(sheet, part) {
    workOutShapeFactor(sheet, part);
    readUnitLoad(sheet, part);
    sheet.read('d', part.design.at('site').at('snow').at('depthCm'));
    const removal = part.field.at('provisos').at('snowRemoval');
    if (!claimed(sheet, removal, { ja: '雪下ろしによる垂直積雪量の低減', en: 'A depth reduced by snow removal' })) {
      sheet.let('S', 'mub * unit * d', 'N/m²');
      return;
    }
    sheet.let('Sfull', 'mub * unit * d', 'N/m²');
    sheet.read('dRemoval', removal.at('depthCm'));
    sheet.require('dRemoval >= min(d, 100)');
    sheet.let('S', 'mub * unit * min(d, dRemoval)', 'N/m²');
    sheet.judge({
      ja: '（雪下ろしの慣習がある地方であること、出入口などに軽減の実況を表示すること（第7項）も確認してください。）',
      en: '(Confirm too that removal is the local custom, and that the building will display the notice of paragraph 7.)',
    });
  },
});
