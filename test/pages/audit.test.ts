import { readFileSync } from 'node:fs';
import { inspect, press, sees, useBrowser } from '../support/browser.js';
import { useSystem } from '../support/system.js';
import { accepted, altered, asked, calculated, decided, newProject, verdict } from '../support/work.js';

const system = useSystem({ worker: false });
const { open } = useBrowser(system);

const [SOFT, OLD] = ['剛性率の低いビル', '旧基準の<b>ビル</b>'];
const link = (page, name) => page.getByRole('link', { name, exact: true });
const field = (page, label) => page.getByLabel(label, { exact: true });

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return readFileSync(await download.path(), 'utf8');
}

let soft, old, stopWorker;
beforeAll(async () => {
  stopWorker = await system.startWorker();
  system.stops.unshift(() => stopWorker());
  const { designer, reviewer } = system;
  const softStorey = altered((design) => (design.parts[0].storeys[4].x.driftMm = 3));
  soft = await decided(system, softStorey, 'approved', await newProject(designer, SOFT));
  const older = altered((design) => (design.codeDate = '2015-01-01'));
  old = await accepted(designer, reviewer, await calculated(designer, older, await newProject(designer, OLD)));
  const [{ id }] = await reviewer.all(`/runs/${old.runId}/results?clause=order-82-2`);
  await asked(reviewer, old, { text: '層間変位の根拠を示してください。', runId: old.runId, resultIds: [id] });
  old.id = (await reviewer.post(`${old.review}/decision`, verdict('rejected', old))).id;
});

test('a search by names and figures lives in the address, and its exports go on record', async () => {
  const page = await open('/decisions', system.auditor);
  await link(page, OLD).waitFor();
  await page.getByText('関係者・ルートで絞り込む').click();
  await field(page, '設計者').selectOption({ label: 'designer（firm）' });
  await page.getByText('計算結果で絞り込む').click();
  await field(page, '値（未満）').fill('０．６５');
  await sees(page, '条件に誤りがあるため、検索していません。');
  await field(page, '値の名前').selectOption('Rs');
  await page.reload();
  await sees(page, /^Rs 0\.6[0-4]/);
  expect(await link(page, OLD).count()).toBe(0);
  await inspect(page, 'decisions');

  const csv = await downloaded(page, '検索結果（CSV）');
  expect([csv.includes(SOFT), csv.includes(OLD)]).toEqual([true, false]);
  await press(page, '帳簿');
  expect(await downloaded(page, 'CSV')).toContain(OLD);
  await press(page, '閉じる');
  await link(page, '持出しの記録').click();
  await sees(page, '設計者：designer（firm） · 値の名前：Rs · 値（未満）：0.65');
  await inspect(page, 'exports');
  const [, { subject }] = await system.auditor.all('/exports');
  expect(subject.search).toEqual({ designer: system.designer.id, value: 'Rs', valueBelow: 0.65 });
});

test('a decision leads to its results, and to the state of a past moment in Japanese time', async () => {
  const page = await open(`/decisions/${old.id}`, system.designer);
  const cited = new URL(await page.getByRole('link', { name: /^層間変形角 / }).getAttribute('href'), page.url());
  expect([cited.pathname, cited.searchParams.get('run')]).toEqual([`/revisions/${old.revisionId}`, old.runId]);
  expect(await page.getByRole('button', { name: '再計算', exact: true }).count()).toBe(0);
  await inspect(page, 'decision');

  await page.getByRole('listitem').filter({ hasText: '指摘 1 件を通知' }).locator('time').click();
  await sees(page, '回答待ち');
  expect(await page.getByText('不承認').count()).toBe(0);
  await inspect(page, 'snapshot');
  await field(page, '時点（日本時間）').fill('2020-04-01T09:00');
  await press(page, '表示');
  await sees(page, 'この審査はまだ申請されていません。');
  expect(new URL(page.url()).searchParams.get('at')).toBe('2020-04-01T09:00:00.999+09:00');
});

test("the public page tests the paper in hand, and shows an auditor's loss of effect", async () => {
  const page = await open(`/decisions/${soft.id}`, system.auditor);
  await page.getByText('通知書の公開ページ').click();
  const notice = await open(await page.getByRole('link', { name: /\/n\// }).getAttribute('href'));
  await sees(notice, '承認は現在も有効です。');
  await inspect(notice, 'public-notice');

  await press(page, '失効を記録');
  await field(page, '失効の理由').fill('計算書に虚偽の記載');
  expect(await page.getByRole('button', { name: '失効を確定する' }).isDisabled()).toBe(true);
  await page.getByLabel('この記録は取り消せないことを確認しました').check();
  await inspect(page, 'loss-of-effect');
  await press(page, '失効を確定する');
  await sees(page, 'この承認は失効しています。');
  expect((await system.auditor.get(`/decisions/${soft.id}`)).lostEffect.reason).toBe('計算書に虚偽の記載');

  const policy = (await notice.reload()).headers()['content-security-policy'];
  expect(policy).toMatch(/^default-src 'none'.*style-src 'sha256-[^' ]+'$/);
  await sees(notice, '承認は効力を失っています。');
  await notice.getByLabel('通知番号').fill('N0');
  await notice.keyboard.press('Enter');
  await sees(notice, '記録と一致しません。');
});

test('a replay can be stopped, and another shows its progress and differences without a reload', async () => {
  await stopWorker();
  const page = await open(`/decisions/${soft.id}`, system.auditor);
  for (const button of ['再計算', '再計算を開始', '再計算を中止', '中止する']) await press(page, button);
  await sees(page, '1 件は再計算できておらず、差異の有無は不明です。');

  await page.getByRole('navigation', { name: 'メニュー' }).getByText('決定の検索').click();
  await press(page, '検索結果を再計算');
  await page.getByLabel('現行の法令').check();
  await press(page, '再計算を開始');
  await sees(page, '再計算しています（0 / 2 件）。');
  stopWorker = await system.startWorker();
  await sees(page, '2 件中 1 件の決定に差異があります。');
  await link(page, OLD).waitFor();
  await inspect(page, 'replay');
  await page.getByRole('link', { name: /^差異 \d+ 件/ }).click();
  await page.getByRole('columnheader', { name: '決定時' }).waitFor();
  const [replay, cancelled] = await system.auditor.all('/replays');
  const differences = await system.auditor.all(`/replays/${replay.id}/decisions/${old.id}/differences`);
  expect([await page.locator('tbody tr').count(), cancelled.status]).toEqual([differences.length, 'cancelled']);
  await inspect(page, 'replay-differences');

  await page.getByRole('navigation', { name: 'メニュー' }).getByText('再計算').click();
  await link(page, `${SOFT} ${(await system.auditor.get(`/decisions/${soft.id}`)).noticeNumber}`).waitFor();
  await inspect(page, 'replays');
});
