import {
  clause,
  directions,
  parts,
  primary,
  THE_ORDER,
  theSite,
  when,
  type DirectionScope,
} from '../../engine/index.js';
import { workOutByPlace } from './by-place.js';
import { claimed, readStudied } from './claims.js';
import { calculatedRoutes } from './common.js';

export const NOTICE_1454 = primary('2000-05-31');

/** 告示第1454号第1, by 地表面粗度区分. `Gf10` holds up to H = 10 m, and `Gf40` from 40 m. */
export const ROUGHNESS = {
  1: { Zb: 5, ZG: 250, alpha: 0.1, Gf10: 2.0, Gf40: 1.8 },
  2: { Zb: 5, ZG: 350, alpha: 0.15, Gf10: 2.2, Gf40: 2.0 },
  3: { Zb: 5, ZG: 450, alpha: 0.2, Gf10: 2.5, Gf40: 2.1 },
  4: { Zb: 10, ZG: 550, alpha: 0.27, Gf10: 3.1, Gf40: 2.3 },
};

export const basicWindSpeed = clause({
  id: 'n1454-v0',
  cite: '平12建告第1454号第2',
  title: { ja: '基準風速 V0', en: 'Basic wind speed V0' },
  source: NOTICE_1454,
  kind: 'either',
  acceptsEvidence: true,
  each: theSite,
  applies: [calculatedRoutes],
  values: ['V0'],
  work(sheet, site) {
    const declared = site.design.at('site').at('wind').at('v0MPerS');
    workOutByPlace(sheet, site, declared, { symbol: 'V0', column: 'v0', least: 30, most: 46, unit: 'm/s' });
  },
});

export const velocityPressure = clause({
  id: 'order-87',
  cite: '令第87条第2項、平12建告第1454号第1',
  title: { ja: '速度圧', en: 'Velocity pressure' },
  source: NOTICE_1454,
  kind: 'figure',
  acceptsEvidence: true,
  each: parts,
  applies: [calculatedRoutes],
  values: ['H', 'Zb', 'alpha', 'Er', 'Gf', 'E', 'q'],
  work(sheet, { field, site, design }) {
    const wind = design.at('site').at('wind');
    sheet.read('h', field.at('heightM'));
    sheet.read('eaves', field.at('eavesHeightM'));
    sheet.let('H', '(h + eaves) / 2', 'm');
    const roughness = sheet.need(wind.at('roughness'));
    for (const name of ['Zb', 'ZG', 'alpha', 'Gf10', 'Gf40'] as const) {
      const note = { ja: '地表面粗度区分による', en: 'by terrain roughness' };
      sheet.enter(name, roughness ? ROUGHNESS[roughness][name] : NaN, note, name.startsWith('Z') ? 'm' : undefined);
    }
    const terrain = wind.at('terrainFactor');
    if (terrain.value !== undefined) sheet.read('terrain', terrain);
    sheet.let('Er', `${terrain.value === undefined ? '' : 'terrain * '}1.7 * (max(H, Zb) / ZG) ^ alpha`);

    const study = field.at('provisos').at('studiedGf');
    const studied = claimed(sheet, study, { ja: '風洞試験または実測による Gf', en: 'A Gf from tests or measurement' });
    sheet.let(studied ? 'GfTable' : 'Gf', 'Gf10 + (Gf40 - Gf10) * (min(max(H, 10), 40) - 10) / 30');
    if (studied) readStudied(sheet, 'Gf', study.at('gf'), 'GfTable');
    sheet.let('E', 'Er ^ 2 * Gf');
    sheet.use(basicWindSpeed, site, 'V0');
    sheet.let('q', '0.6 * E * V0 ^ 2', 'N/m²');
  },
});

export const isShielded = ({ part, direction }: DirectionScope): boolean =>
  part.field.at('provisos').at('windShielding').at(direction).value !== undefined;

export const shieldedPressure = clause({
  id: 'order-87.3',
  partOf: 'order-87',
  cite: '令第87条第3項',
  title: { ja: '遮蔽物による速度圧の低減', en: 'Shielding from the wind' },
  source: THE_ORDER,
  kind: 'check',
  acceptsEvidence: true,
  each: directions,
  applies: [calculatedRoutes, when(isShielded, '低減は申告されていません。', 'No shielding is claimed.')],
  values: ['q'],
  work(sheet, { part, direction }) {
    const claim = part.field.at('provisos').at('windShielding');
    claimed(sheet, claim, { ja: '風を有効にさえぎるものによる低減', en: 'A reduction for effective shielding' });
    sheet.use(velocityPressure, part, 'q', 'qOpen');
    sheet.read('factor', claim.at(direction));
    sheet.require('factor >= 1 / 2');
    sheet.let('q', 'max(factor, 1 / 2) * qOpen', 'N/m²');
  },
});
