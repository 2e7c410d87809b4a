import { replayDifferences } from '#review';
import { differenceLine } from './lines.js';

const result = (id, more = {}) => ({ id, status: 'pass', ratio: 0.5, values: { angle: 0.002 }, ...more });

test('a replay lists changed statuses and figures, and results that came or went', () => {
  const recorded = ['same', 'rounded', 'worse', 'moved', 'gone'].map((id) => result(id));
  const replayed = [
    result('new'),
    result('idle', { status: 'not_applicable' }),
    result('odd', { status: 'manual', alert: true, reason: { ja: '矛盾', en: 'contradicts' } }),
    result('same', { title: 'reworded' }),
    result('rounded', { ratio: 0.5 + Number.EPSILON }),
    result('worse', { status: 'fail', ratio: 1.2 }),
    result('moved', { values: { angle: 0.003, limit: 1 } }),
  ];
  expect(replayDifferences(recorded, replayed).map(differenceLine)).toEqual([
    'worse: status pass → fail, ratio 0.5 → 1.2',
    'odd: status - → alert (矛盾 / contradicts)',
    'gone: status pass → -',
    'new: status - → pass',
    'moved: angle 0.002 → 0.003, limit - → 1',
  ]);
});
