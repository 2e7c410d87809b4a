import { clause, onRoutes, storeysAndDirections } from '../../engine/index.js';
import { requireOrStudy } from '../allowable-stress/claims.js';
import { concreteStoreys, strengthCapacity } from '../route-1/wall-quantity.js';
import { claimOf, NOTICE_1791 } from './notice-1791.js';

export const route21Walls = clause({
  id: 'n1791-3.1',
  cite: '昭55建告第1791号第3第1号イ',
  title: { ja: '壁量・柱量（ルート2-1）', en: 'Wall quantity, route 2-1' },
  source: NOTICE_1791,
  kind: 'check',
  each: storeysAndDirections,
  applies: [onRoutes('2-1'), ...concreteStoreys],
  values: ['alpha', 'capacity', 'demand'],
  work(sheet, scope) {
    const capacity = strengthCapacity(sheet, scope);
    sheet.let('demand', '0.75 * Z * W * Ai', 'kN');
    requireOrStudy(sheet, claimOf(scope.part, 'concreteTests'), [
      `${capacity} >= demand`,
      `${capacity} >= claimed * demand`,
    ]);
  },
});
