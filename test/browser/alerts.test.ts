import { inspect, press, sees, useBrowser } from '../support/browser.js';
import { useSystem } from '../support/system.js';
import { accepted, calculated, verdict, withAlerts } from '../support/work.js';

const system = useSystem();
const { open } = useBrowser(system);

test('a batch leaves the alerts out, each gets its reason, and a line for x and y attests both', async () => {
  const { designer, reviewer } = system;
  const work = await accepted(designer, reviewer, await calculated(designer, withAlerts()));
  const alerts = (await reviewer.all(`/runs/${work.runId}/results?alert=true`)).map(({ id }) => id);
  const unattested = async () => (await reviewer.get(work.review)).unattestedResultIds;
  const page = await open(`${work.review}?tab=results`, reviewer);
  const [rows, dialog] = [page.getByRole('grid').getByRole('row'), page.getByRole('dialog')];
  const record = async () => {
    await press(dialog, '確認を記録');
    await dialog.waitFor({ state: 'hidden' });
  };
  await sees(page, '警告 2 件');
  await sees(rows.nth(1), '警告');
  await inspect(page, 'alerts');

  const before = await unattested();
  await page.getByLabel('結果を検索').fill('n594-frames');
  await rows.filter({ hasText: 'X・Y方向' }).click();
  await press(page, '確認する');
  await record();
  const after = await unattested();
  expect(before.filter((id) => !after.includes(id)).map((id) => id.match(/\/([xy])\b/)[1])).toEqual(['x', 'y']);

  await page.getByLabel('結果を検索').clear();
  await rows.nth(5).waitFor();
  await page.getByLabel('表示中の結果をすべて選択').check();
  await sees(page, '警告 2 件は含みません');
  await press(page, `要判断 ${work.run.counts.manual - 2} 件を確認する`);
  await record();
  expect(await unattested()).toEqual(alerts);

  await press(page, '警告 2');
  for (const place of [0, 1]) {
    await rows.nth(place).click();
    await press(page, '理由を付して確認する');
    await sees(dialog, '理由を記入してください。');
    await dialog.getByLabel('支障がないと判断した理由').fill(`計算書の誤記 ${place}`);
    if (place === 0) await inspect(page, 'alert-dialog');
    await record();
  }
  const { id } = await reviewer.post(`${work.review}/decision`, verdict('approved', work));
  await page.goto(`/decisions/${id}`);
  await sees(page, '回答：計算書の誤記 1');
  await inspect(page, 'alerts-answered');
});

test('a new body is offered the policy, switched on', async () => {
  const page = await open('/organisations', system.admin);
  await press(page, '組織を登録');
  await page.getByLabel('名称', { exact: true }).fill('新しい機関');
  await page.getByRole('radio', { name: '構造計算適合性判定機関' }).check();
  expect(await page.getByLabel('警告の確認に、1件ずつの理由を必要とする').isChecked()).toBe(true);
  await press(page, '登録');
  await page.waitForURL(/organisations\/.+/);
  expect((await system.admin.get(new URL(page.url()).pathname)).policy.needsAlertReasons).toBe(true);
});
