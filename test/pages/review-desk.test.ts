import { inspect, press, sees, signInAt, useBrowser } from '../support/browser.js';
import { holding, PASSWORD } from '../support/people.js';
import { useSystem } from '../support/system.js';
import {
  accepted,
  altered,
  asked,
  attestAll,
  calculated,
  decided,
  failing,
  passing,
  readyToApprove,
  REPORT,
} from '../support/work.js';

const system = useSystem();
const { open } = useBrowser(system);
const MARKUP = '<img src=x onerror="document.title=1"><b>太字</b>';

const underReview = async (body) => accepted(system.designer, system.reviewer, await calculated(system.designer, body));
const tab = (page, name) => page.getByRole('tab', { name }).click();

/** Presses a button, fills the dialog that it opens, and sends it. */
async function step(page, button, fields, submit) {
  await press(page, button);
  const dialog = page.getByRole('dialog');
  for (const [label, text] of Object.entries(fields)) await dialog.getByLabel(label).fill(text);
  await press(dialog, submit);
  await dialog.waitFor({ state: 'hidden' });
}

test('typed text outlasts a reload, an expired login and a lost answer, and is recorded once, as text', async () => {
  const { review } = await underReview(failing());
  const page = await open(`${review}?tab=findings`, system.reviewer);
  await press(page, '指摘を追加');
  await page.getByLabel('指摘の内容').fill(MARKUP);
  await page.reload();
  await press(page, '指摘を追加');
  expect(await page.getByLabel('指摘の内容').inputValue()).toBe(MARKUP);

  await page.context().clearCookies();
  await press(page, '下書きに保存');
  await sees(page, 'ログインの有効期限が切れました');
  await inspect(page, 'login-expired');
  await page.locator('input[type=password]').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await page.locator('input[type=password]').waitFor({ state: 'hidden' });

  // The server records it, and its answer never arrives.
  await page.route(
    (url) => url.pathname.endsWith('/findings'),
    async (route) => {
      if (route.request().method() !== 'POST') return route.continue();
      await system.reviewer.post(`${review}/findings`, route.request().postDataJSON(), {
        'idempotency-key': route.request().headers()['idempotency-key'],
      });
      await route.abort();
      return page.unrouteAll();
    },
  );
  await press(page, '下書きに保存');
  await sees(page, 'サーバーから応答がありません');
  await press(page, '下書きに保存');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await sees(page.getByRole('tabpanel'), MARKUP);
  expect((await system.reviewer.all(`${review}/findings`)).map(({ text }) => text)).toEqual([MARKUP]);
  expect(await page.locator('main img').count()).toBe(0);
});

test('a PDF opens in place, and an uploaded page or picture is only saved', async () => {
  const script = '<script>document.title = "ran"</script>';
  const files = {
    'a.html': script,
    'b.svg': `<svg xmlns="http://www.w3.org/2000/svg">${script}</svg>`,
    'c.pdf': script,
  };
  const { review, revisionId } = await underReview(
    passing(...Object.entries(files).map(([name, text]) => ['files', text, name])),
  );
  const page = await open('/notifications', system.reviewer);
  const shown = page.waitForResponse(/inline=true/);
  await page.goto(`${review}?${new URLSearchParams({ tab: 'files', file: REPORT })}`);
  expect((await shown).headers()['content-type']).toBe('application/pdf');
  expect(await page.getByTitle(REPORT).evaluate((frame) => frame.tagName)).toBe('IFRAME');
  await inspect(page, 'review-files');

  for (const { name, sha256 } of (await system.reviewer.get(`/revisions/${revisionId}`)).files.filter(
    ({ name }) => files[name],
  )) {
    const saved = page.waitForEvent('download');
    await page.evaluate(
      (address) => location.assign(address),
      `/api/v1/revisions/${revisionId}/files/${sha256}?inline=true&name=${name}`,
    );
    expect((await saved).suggestedFilename()).toBe(name);
  }
  expect(await page.title()).toBe('試験ビル · Shinsa');
});

test('a decision is refused when the firm has swapped the revision behind its dialog', async () => {
  const { designer, reviewer } = system;
  const work = await readyToApprove(system);
  const page = await open(work.review, reviewer);
  await press(page, '承認する');
  await page.getByLabel('上の内容を確かめました').check();

  const second = await calculated(
    designer,
    altered((design) => (design.name = '別の名前')),
    work.projectId,
  );
  await designer.post(`${work.review}/resubmission`, { revisionId: second.revisionId });
  await attestAll(reviewer, { ...work, ...second });
  // The first refusal makes the page read the review again, which must not change what the dialog names.
  for (const attempt of [1, 2]) {
    const answer = page.waitForResponse(/\/decision$/);
    await press(page, '承認を確定');
    expect([attempt, (await answer).status()]).toEqual([attempt, 409]);
    await sees(page, '表示を第1版から第2版に切り替えました');
  }
  await sees(page.getByRole('dialog'), '審査対象の版を指定していること');
  expect((await reviewer.get(work.review)).state).toBe('accepted');
});

test("a reviewer's other steps: assign, extend, reopen, examine a hidden failure, concur and reject", async () => {
  const { designer, admin, otherReviewer: reviewer } = system;
  const colleague = await system.hire(reviewer, 'reviewer', holding('building-inspector'));
  const policy = { contractualDays: 20, buildingOfficial: false, needsConcurrence: true, group: null };
  await admin.put(`/organisations/${reviewer.organisationId}/policy`, policy);
  const work = await accepted(designer, reviewer, await calculated(designer, failing()));
  await attestAll(reviewer, work);
  const findingId = await asked(reviewer, work);
  const otherRoute = altered((design) => (design.parts[0].route = { x: '3', y: '3' }));
  const { revisionId, runId } = await calculated(designer, otherRoute, work.projectId);
  await designer.post(`/findings/${findingId}/answers`, { text: 'ルートを変更しました。', revisionId });
  await designer.post(`${work.review}/resubmission`, { revisionId });

  const page = await open(`${work.review}?tab=judgements`, reviewer);
  await sees(page, '検定がなくなった');
  await inspect(page, 'review-judgements');
  await step(page, '担当者を指定', {}, '保存');
  await step(page, '期間を延長', { 延長する日数: '7', 理由: 'ルートの変更' }, '延長を通知');
  await page
    .getByRole('button', { name: /^確認する$|件をまとめて確認$/ })
    .first()
    .click();
  await page.getByLabel('支障がないと判断した理由').fill('ルート3では不要');
  await press(page, '確認を記録');
  await sees(page, '以前の不適合についての所見');
  await tab(page, '指摘');
  await step(page, '再指摘', { 再指摘の内容: '保有水平耐力がありません。' }, '再指摘する');
  await sees(page, '再指摘（未通知）');

  const reject = page.getByRole('button', { name: '不承認とする' });
  expect(await reject.isDisabled()).toBe(true);
  await page.getByRole('button', { name: '決定に同意する' }).focus();
  await page.keyboard.press('Shift+Tab');
  await sees(page.getByRole('tooltip'), '別の審査担当者が不承認に同意する必要があります。');
  const second = await open('/');
  await signInAt(second, colleague);
  await second.getByRole('link', { name: '試験ビル' }).click();
  await press(second, '決定に同意する');
  await second.getByRole('radio', { name: '不承認' }).check();
  await press(second, '同意を記録');
  await sees(second, '同意：');

  await page.reload();
  await reject.click();
  await page.getByLabel('不承認の理由').fill('入力が不足している。');
  await page.getByLabel('上の内容を確かめました').check();
  await press(page, '不承認を確定');
  await sees(page, '決定の記録と証跡');
  const review = await reviewer.get(work.review);
  expect([
    review.state,
    review.assigneeId,
    review.extensions[0].days,
    review.examinations[0].runId,
    review.decision.reason,
  ]).toEqual(['rejected', reviewer.id, 7, runId, '入力が不足している。']);
});

test('a firm records a minor change, and withdraws a filing', async () => {
  const { designer, reviewer } = system;
  const approved = await decided(system);
  const { revisionId } = await calculated(
    designer,
    altered((design) => (design.name = '改称')),
    approved.projectId,
  );
  const page = await open(approved.review, designer);
  await step(page, '軽微な変更を記録', { 該当する号: '第8号', 変更の内容: '名称の変更' }, '記録する');
  expect(
    (await reviewer.get(approved.review)).minorChanges.map((change) => [change.revisionId, change.ground]),
  ).toEqual([[revisionId, '第8号']]);

  const { review } = await underReview(failing());
  await page.goto(review);
  await step(page, '取り下げる', { 理由: '計画の中止' }, '取下げを確定');
  expect((await reviewer.get(review)).withdrawal.reason).toBe('計画の中止');
});
