import { analysisBytes, readAnalysis } from '../analyses.js';
import { replayedAnalyses } from './analyses.js';

const member = (id, axialKN) => ({ id, cases: { L: { axialKN } } });
const ANALYSED = {
  name: 'main',
  status: 'analysed',
  periodsS: [0.5],
  storeys: [{ name: '1F', x: { driftMm: 4, eccentricityRatio: 0 } }],
  notes: [{ ja: '注記', en: 'note' }],
  members: [member('Column:1', 10), member('Column:2', 20), member('Column:3', 30)],
};
const unfinished = (status) => ({ name: 'main', status, reason: { ja: '理由', en: 'reason' } });

const opened = (analysis) =>
  analysis
    ? [{ part: analysis.name, status: analysis.status, version: '1', open: () => [analysisBytes(analysis)] }]
    : [];

test('a stored analysis gives back its part, and any range of its members', async () => {
  const { members, ...analysis } = ANALYSED;
  const bytes = analysisBytes(ANALYSED);
  const pieces = [bytes.subarray(0, 7), bytes.subarray(7)];
  expect(await readAnalysis(pieces)).toEqual({ analysis, members: [], memberCount: 3 });
  expect((await readAnalysis(pieces, [1, 9])).members).toEqual(members.slice(1));
});

const withX = (x) => ({ ...ANALYSED, storeys: [{ name: '1F', x }] });

test.each([
  ['rounding', ANALYSED, withX({ driftMm: 4 + 1e-14, eccentricityRatio: 1e-16 }), 'unchanged', 0],
  ['wording', ANALYSED, { ...ANALYSED, notes: [{ ja: '別', en: 'other' }] }, 'unchanged', 0],
  ['a drift, and a figure that went', ANALYSED, withX({ driftMm: 4.1 }), 'changed', 2],
  ['a member that went', ANALYSED, { ...ANALYSED, members: ANALYSED.members.slice(0, 2) }, 'changed', 2],
  ['a load now left out', ANALYSED, { ...ANALYSED, notes: [{ ja: '', en: '', loadLeftOut: true }] }, 'changed', 1],
  ['a refusal', ANALYSED, unfinished('refused'), 'changed', 0],
  ['no analysis now', ANALYSED, undefined, 'changed', 0],
  ['no analysis then', undefined, ANALYSED, 'new', 0],
  ['a failure then', unfinished('failed'), ANALYSED, 'had-not-finished', 0],
])('a replayed analysis with %s', async (_, before, after, outcome, changeCount) => {
  expect(await replayedAnalyses(opened(before), opened(after))).toMatchObject([{ outcome, changeCount }]);
});
