import { clause, onRoutes, ROUTE_1, storeysAndDirections } from '../../engine/index.js';
import { NOTICE_593 } from './notice-593.js';
import { borrowsFromRoute2 } from './timber-over-rc.js';
import { concreteStoreys, strengthCapacity } from './wall-quantity.js';

export const route1Walls = clause({
  id: 'n593-walls',
  cite: '平19国交告第593号第2号イ(1)',
  title: { ja: '壁量・柱量（ルート1）', en: 'Wall quantity, route 1' },
  source: NOTICE_593,
  kind: 'check',
  each: storeysAndDirections,
  applies: [onRoutes(...ROUTE_1), ...concreteStoreys],
  values: ['alpha', 'capacity', 'demand'],
  work(sheet, scope) {
    const capacity = strengthCapacity(sheet, scope);
    // Such timber over RC takes the wall quantity of 告示第1791号第3第1号.
    const fewer = borrowsFromRoute2(scope);
    if (fewer) sheet.given(scope.part.field.at('provisos').at('timberOverRc'));
    sheet.let('demand', fewer ? '0.75 * Z * W * Ai' : 'Z * W * Ai', 'kN');
    sheet.require(`${capacity} >= demand`);
  },
});
