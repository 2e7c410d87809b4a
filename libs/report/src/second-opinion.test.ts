import { building, thrice, withOpinion } from '../../calc/src/clauses/second-opinion/testing/opinions.js';
import { secondOpinion } from './second-opinion.js';
import { groupByClause } from './selection.js';
import { labelOf } from './wording.js';
import { workingOf } from './working.js';

function chapterOf({ results }) {
  const applied = results.filter(({ status }) => status !== 'not_applicable');
  return secondOpinion(groupByClause(applied), new Map(results.map((result) => [result.id, result])));
}

test('sets each declared figure beside ours, with bars to one scale', () => {
  const blocks = chapterOf(withOpinion(building('2', thrice({ driftMm: 10 })), [{}, { driftMm: 25 }]));
  expect(blocks.filter(({ level }) => level === 2).map(({ text }) => text)).toEqual([
    '層間変位（層間変形角）',
    '剛性率 Rs',
  ]);
  expect(blocks.find(({ kind }) => kind === 'table').rows[1]).toEqual([
    labelOf({ status: 'manual', alert: true }),
    'main / 2F / X方向',
    '10 mm（1/400）',
    '25 mm（1/160）',
    { bars: [expect.closeTo(0.4), 1] },
  ]);
});

test('where nothing is declared there is no chapter, and the working names the figure as analysed', () => {
  const design = building('2', [], { analysis: { figures: 'analysed' } });
  const calculation = withOpinion(design, thrice({ driftMm: 12.345678 }));
  const drift = calculation.get('order-82-2/main/1F/x');
  expect(chapterOf(calculation)).toEqual([]);
  expect(workingOf(drift, drift).facts).toContainEqual([
    '解析値',
    { quiet: 'delta: parts[0].storeys[2].x.driftMm = 12.35' },
  ]);
});
