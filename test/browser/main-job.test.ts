import { readFileSync } from 'node:fs';
import { inspect, press, sees, signInAt, useBrowser } from '../support/browser.js';
import { useSystem } from '../support/system.js';
import { REPORT } from '../support/work.js';

const system = useSystem();
const { open } = useBrowser(system);
const NAME = '見本事務所ビル';

const follow = (page, name) => page.getByRole('link', { name }).first().click();
const tab = (page, name) => page.getByRole('tab', { name }).click();

async function signedIn(account) {
  const page = await open('/');
  await signInAt(page, account);
  return page;
}

async function submit(page, button) {
  await press(page.getByRole('dialog'), button);
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
}

async function upload(page, ...names) {
  await sees(page, 'ファイルをドロップ');
  await page.locator('input[type=file]').setInputFiles(names.map((name) => `examples/office-rc/${name}`));
  await press(page, '版を登録する');
}

async function file(page, kind, body) {
  await follow(page, '案件');
  await follow(page, NAME);
  await press(page, '審査を申請');
  await page.getByLabel('審査の種類').selectOption(kind);
  await page.getByLabel('申請先').selectOption(body.organisationId);
  await submit(page, '申請する');
}

async function attestAll(page) {
  await follow(page, '該当する結果へ');
  await page.getByLabel('表示中の結果をすべて選択').check();
  await page.getByRole('button', { name: /^要判断 [1-9]\d* 件を確認する$/ }).click();
  await page.getByLabel('所見').fill('構造計算書で確認した。');
  await submit(page, '確認を記録');
  await sees(page, '確認済');
}

async function approve(page, look = async () => {}) {
  await press(page, '承認する');
  await sees(page.getByRole('dialog'), '第2版');
  await look();
  await page.getByLabel('上の内容を確かめました').check();
  await submit(page, '承認を確定');
  await sees(page, '決定の記録と証跡');
}

test('a failing design is corrected after a finding, approved by both bodies and verified by an auditor', async () => {
  // This reviewer's qualification does not waive 適判.
  const { designer, otherReviewer: reviewer, judge, otherAuditor: auditor } = system;

  const firm = await signedIn(designer);
  await firm.getByRole('button', { name: '新しい案件' }).first().click();
  await firm.getByLabel('案件名', { exact: false }).last().fill(NAME);
  await submit(firm, '作成する');
  await follow(firm, '版をアップロード');
  await upload(firm, 'revision-1.yaml', REPORT);
  await sees(firm.getByRole('grid'), '不適合');
  await file(firm, 'confirmation', reviewer);

  const body = await signedIn(reviewer);
  await sees(body.getByRole('row', { name: NAME }), '審査機関の番');
  await inspect(body, 'inbox');
  await follow(body, NAME);
  await press(body, '受理する');
  await sees(body, '審査中');
  await body.getByRole('grid').getByRole('row').first().click();
  await body.locator('.katex').first().waitFor();
  const approval = body.getByRole('button', { name: '承認する', exact: true });
  expect(await approval.isDisabled()).toBe(true);
  expect(await approval.evaluate((button) => button.ariaDescribedByElements[0].textContent)).toContain(
    '不適合の結果がないこと',
  );
  await inspect(body, 'review-results');
  await press(body, '指摘する');
  await body.getByLabel('指摘の内容').fill('壁量が不足しています。');
  await inspect(body, 'review-raise');
  await submit(body, '下書きに保存');
  await tab(body, '指摘');
  await press(body, '指摘 1 件を通知');
  await submit(body, '通知する');

  await follow(firm, '審査');
  await sees(firm.getByRole('row', { name: NAME }), '残り 14 日');
  await follow(firm, NAME);
  await sees(firm, '壁量が不足しています。');
  await follow(firm, '補正した版をアップロード');
  await upload(firm, 'revision-2.yaml');
  await press(firm, '回答する');
  await firm.getByLabel('回答', { exact: false }).last().fill('耐力壁を追加しました。');
  await firm.getByLabel('補正した版').selectOption({ index: 1 });
  await inspect(firm, 'review-answer');
  await submit(firm, '回答を記録');
  await press(firm, '再提出');
  await submit(firm, '再提出する');
  await file(firm, 'judgement', judge);

  await body.reload();
  await sees(body, '耐力壁を追加しました。');
  await sees(body.getByRole('table'), /^適合$/);
  await inspect(body, 'review-findings');
  await press(body, '解決');
  await submit(body, '解決済みにする');
  await attestAll(body);
  await sees(body, '未達の要件が 1 件あるため');

  const judgement = await signedIn(judge);
  await follow(judgement, NAME);
  await press(judgement, '受理する');
  await sees(judgement, '審査中');
  await attestAll(judgement);
  await approve(judgement);

  await body.reload();
  await approve(body, () => inspect(body, 'review-approve'));
  await tab(body, '履歴');
  await sees(body, '第2版を承認');
  await inspect(body, 'review-history');

  const authority = await signedIn(auditor);
  await follow(authority, NAME);
  await sees(authority, '壁量が不足しています。');
  const saved = authority.waitForEvent('download');
  await press(authority, '証跡（zip）');
  const buffer = readFileSync(await (await saved).path());
  await follow(authority, '証跡の検証');
  await authority
    .locator('input[type=file]')
    .setInputFiles({ name: 'bundle.zip', mimeType: 'application/zip', buffer });
  await sees(authority, '検証に成功しました。');

  const [{ id }] = await designer.all('/projects');
  const { reviews, revisions } = await designer.get(`/projects/${id}`);
  expect(revisions.map(({ run }) => run.verdict)).toEqual(['fail', 'pass']);
  expect(reviews.map(({ kind, state, revisionId }) => [kind, state, revisionId])).toEqual([
    ['confirmation', 'approved', revisions[1].id],
    ['judgement', 'approved', revisions[1].id],
  ]);
}, 240_000);
