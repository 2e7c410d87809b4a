import { clause, onRoutes, storeysAndDirections } from '../../engine/index.js';
import { requireOrStudy } from '../allowable-stress/claims.js';
import { concreteStoreys, readWallsAndColumns, workOutCapacity } from '../route-1/wall-quantity.js';
import { claimOf, NOTICE_1791 } from './notice-1791.js';

export const route22Walls = clause({
  id: 'n1791-3.2',
  cite: '昭55建告第1791号第3第2号イ',
  title: { ja: '壁量・柱量（ルート2-2）', en: 'Wall quantity, route 2-2' },
  source: NOTICE_1791,
  kind: 'check',
  each: storeysAndDirections,
  applies: [onRoutes('2-2'), ...concreteStoreys],
  values: ['alpha', 'capacity', 'demand'],
  work(sheet, scope) {
    readWallsAndColumns(sheet, scope);
    const factor = scope.storey.structure === 'src' ? '2.0' : '1.8';
    const capacity = workOutCapacity(sheet, `${factor} * alpha * (Aw + Ac) / 1000`);
    sheet.let('demand', 'Z * W * Ai', 'kN');
    requireOrStudy(sheet, claimOf(scope.part, 'concreteTests'), [
      `${capacity} >= demand`,
      `${capacity} >= claimed * demand`,
    ]);
  },
});
