import { DISCLAIMER } from '#calc';
import * as history from '../../review/src/testing/history.js';
import { calculationReport, decisionNotice, findingsList, groupByClause } from './index.js';

const { given, underReview, by, specialist } = history;

const result = (id, status, more = {}) => ({
  id,
  clause: id,
  status,
  subject: {},
  title: { ja: `項目${id}` },
  citation: `条項${id}`,
  source: { grade: 'secondary' },
  working: [],
  inputs: [],
  missing: [],
  ...more,
});
const drift = { origin: 'declared', path: 'storeys[0].driftMm', symbol: 'd', value: 12 };
const ALL = [result('P', 'pass', { ratio: 0.501, inputs: [drift] }), result('M', 'manual'), result('U', 'manual')];
const results = new Map(ALL.map((each) => [each.id, each]));
const briefs = ALL.map(({ id, clause, status, ratio = null }) => ({ id, clause, status, ratio }));
const start = underReview({ manual: ['M', 'U'] });

/** The text under each heading of the first level; what comes before them is under ''. */
function sections({ blocks }) {
  const found = { '': '' };
  let current = '';
  for (const block of blocks) {
    if (block.level === 1) found[(current = block.text)] = '';
    else found[current] += JSON.stringify(block);
  }
  return found;
}

const held = (text, ...wanted) => wanted.filter((part) => text.includes(part));
const expectAll = (text, ...wanted) => expect(held(text, ...wanted)).toEqual(wanted);

test('a calculation report qualifies its verdict, and says what was declared', () => {
  const project = given(start).state();
  const run = project.runs.get('run1');
  const report = sections(calculationReport({ project, run, groups: groupByClause(briefs), results }));
  expectAll(report[''], '人の判断を要する結果 2 件', DISCLAIMER.ja, 'digest1');
  expectAll(
    report.計算過程,
    '条項P',
    '二次資料による',
    '検定比 0.51',
    '"申告値",{"quiet":"d: storeys[0].driftMm = 12"',
  );
});

test('the list of findings has what was issued and answered, and no draft', () => {
  const { drafted, issued, answered } = history;
  const project = given(start, drafted('a'), issued({ a: 1 }), answered('a'), drafted('b', { text: '内密' })).state();
  const list = findingsList({ project, review: project.reviews.get('review'), results: new Map([['run1', results]]) });
  const wanted = ['指摘 1 件', '回答済み', DISCLAIMER.ja];
  expect(held(JSON.stringify(list), ...wanted, '内密')).toEqual(wanted);
});

test('a notice lists each alert with its answer, and does not pass a batch off as one', () => {
  const answer = { by: '審査員', at: history.NOW, note: '誤記と確認', ownReason: true };
  const alerts = [answer, { ...answer, note: '一括', ownReason: false }, null].map((each, index) => ({
    ...result(`A${index}`, 'manual', { reason: { ja: `記載値 ${index}` }, values: { printed: 0.7 } }),
    answer: each,
  }));
  const record = { noticeNumber: 'N1', results: [], attestationIds: [], requirements: [], alerts };
  const project = given(start, history.decided('rejected', 1, 'review', record)).state();
  const facts = { project, review: project.reviews.get('review'), briefs, results, publicUrl: 'https://x.example' };
  const notice = sections(decisionNotice({ ...facts, seal: { leaf: 1, checkpoint: '', key: '' } }));
  expect(notice.警告とその回答).toMatch(
    /3 件.*1 件.*記載値 0.*printed = 0\.7.*"誤記と確認".*記載値 1.*個別の理由の記載なし.*記載値 2.*未確認/,
  );
});

test('a notice keeps apart what the machine checked and what a person attested', () => {
  const record = { noticeNumber: 'N1', results: [], attestationIds: ['a-M'], requirements: [] };
  const events = [by(specialist, history.attested(['M'])), history.decided('rejected', 1, 'review', record)];
  const project = given(start, events).state();
  const seal = { leaf: 7, checkpoint: 'signed note', key: 'verifier key' };
  const review = project.reviews.get('review');
  const notice = sections(
    decisionNotice({ project, review, briefs, results, seal, publicUrl: 'https://x.example/n/1' }),
  );
  const parts = ['条項P', '条項M', '条項U', 'specialist（特定建築基準適合判定資格者 1）', '人の判断を要する結果 2 件'];
  expect(held(notice.機械が検定した事項, ...parts)).toEqual([parts[0], parts[4]]);
  expect(held(notice.人が確認した事項, ...parts)).toEqual([parts[1], parts[3]]);
  expectAll(notice.人が確認した事項, '確認済みは 1 件、未確認は 1 件');
  expectAll(notice[''], '不承認', '法定の様式ではなく', 'digest1', '<svg', 'https://x.example/n/1', DISCLAIMER.ja);
  expectAll(notice.記録の封印, 'signed note', 'verifier key');
});
