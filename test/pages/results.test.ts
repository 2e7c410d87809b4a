import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { inspect, press, sees, useBrowser } from '../support/browser.js';
import { useSystem } from '../support/system.js';
import { accepted, bareDesign, calculated, failing, newProject, REPORT } from '../support/work.js';

const system = useSystem({ worker: false });
const { open } = useBrowser(system);

const rowsOf = (page) => page.getByRole('grid', { name: '結果の一覧' }).getByRole('row');
const detailOf = (page) => page.getByRole('region', { name: '結果の詳細' });
const inAddress = (page, name) => new URL(page.url()).searchParams.get(name);

test('a run that failed is calculated again, and its results appear without a reload', async () => {
  const { designer, store } = system;
  const { id } = await designer.post(`/projects/${await newProject(designer)}/revisions`, { design: bareDesign() });
  const { run } = await designer.get(`/revisions/${id}`);
  const page = await open(`/revisions/${id}`, designer);
  await sees(page, '計算の順番を待っています');

  for (let death = 0; death < 10; death++) await store.outbox.beginAttempt(run.id);
  system.stops.unshift(await system.startWorker());
  await sees(page, '計算が繰り返し中断されました。');
  await inspect(page, 'revision-failed-run');
  await press(page, '再計算');
  await sees(rowsOf(page).first(), '未完了');
  expect((await designer.get(`/revisions/${id}`)).runIds).toHaveLength(2);

  await page.getByLabel('表示する計算').selectOption('1 回目');
  await sees(page, '以前の計算を表示しています。');
  await sees(page, '計算が繰り返し中断されました。');
  expect(await page.getByRole('button', { name: '再計算' }).count()).toBe(0);
});

test('the failure leads, with its working and inputs, and a filter says what it hides', async () => {
  const { designer } = system;
  const { revisionId, runId, run } = await calculated(designer, failing());
  const failures = await designer.all(`/runs/${runId}/results?status=fail`);
  const [worst] = failures.toSorted((a, b) => b.ratio - a.ratio);
  const page = await open(`/revisions/${revisionId}`, designer);
  const detail = detailOf(page);
  await sees(rowsOf(page).first(), worst.title.ja);
  await sees(detail, worst.citation);
  await sees(detail, `${worst.subject.storey} / 耐力壁断面積`);
  await detail.locator('.katex').first().waitFor();
  await inspect(page, 'revision');

  await page.getByRole('button', { name: `要判断 ${run.counts.manual}` }).click();
  await sees(page, `非表示の不適合 ${failures.length} 件`);
  await page.goto(`/revisions/${revisionId}?result=${encodeURIComponent(worst.id)}&storey=9F`);
  await sees(page, '絞り込みの条件に合う結果はありません。');
  expect(await page.getByLabel('階', { exact: true }).inputValue()).toBe('9F');
  await press(page, '絞り込みを解除');

  await detail.getByRole('link').first().click();
  await page.waitForURL(({ searchParams }) => searchParams.get('result') !== worst.id);
  expect(inAddress(page, 'result')).toBe(worst.inputs.find(({ origin }) => origin === 'computed').result);

  const documented = (await designer.all(`/runs/${runId}/results?status=manual`)).find(({ evidence }) => evidence);
  await page.goto(`/revisions/${revisionId}?result=${encodeURIComponent(documented.id)}`);
  await detail.getByRole('link', { name: REPORT }).click();
  await page.locator('iframe').waitFor();
  expect(inAddress(page, 'page')).toBe(String(parseInt(documented.evidence[0].pages)));

  await press(page, '法適合確認を記録');
  await press(page.getByRole('dialog'), '記録する');
  await sees(page, '法適合確認を記録しました。');
  expect((await designer.get(`/revisions/${revisionId}`)).signedOff.actor.id).toBe(designer.id);

  const [download] = await Promise.all([page.waitForEvent('download'), press(page, '設計データ（JSON）')]);
  expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toEqual(
    await designer.get(`/revisions/${revisionId}/design`),
  );
});

test("a storey's members are found, by keyboard, beside the list or in a drawer", async () => {
  const { designer } = system;
  const { evidence, ...design } = parse(readFileSync('examples/office-steel/design.yaml', 'utf8'));
  const { revisionId, runId } = await calculated(designer, { design });
  const onTop = design.parts[0].members.filter(({ storey }) => storey === '3F').map(({ name }) => name);
  const expected = (await designer.all(`/runs/${runId}/results?clause=order-82.3&status=pass`))
    .filter(({ subject }) => onTop.includes(subject.item))
    .sort((a, b) => b.ratio - a.ratio);
  const page = await open(`/revisions/${revisionId}?clause=order-82.3&status=pass&storey=3F`, designer);
  await sees(page, `件中 ${expected.length} 件を表示`);

  const list = page.getByRole('grid');
  await list.press('ArrowDown');
  await page.waitForURL(({ searchParams }) => searchParams.has('result'));
  expect(inAddress(page, 'result')).toBe(expected[1].id);
  await sees(detailOf(page), expected[1].governing.combination);

  await page.setViewportSize({ width: 390, height: 844 });
  await sees(page.getByRole('dialog'), expected[1].governing.combination);
  await inspect(page, 'result-open');
  await page.getByRole('tab', { name: '入力値' }).click();
  await page.getByRole('rowheader', { name: onTop[0], exact: true }).waitFor();
  await inspect(page, 'revision-inputs');
  await page.getByRole('button', { name: `${onTop[0]} / 部材応力` }).click();
  await sees(page.getByRole('dialog'), '軸力');
});

test('ticks that a later filter hides are not acted on', async () => {
  const { designer, reviewer } = system;
  const { review, runId } = await accepted(designer, reviewer, await calculated(designer, failing()));
  const manual = await reviewer.all(`/runs/${runId}/results?status=manual`);
  const kept = manual.filter(({ clause }) => clause === 'order-84');
  const page = await open(`${review}?status=manual`, reviewer);
  await page.getByLabel('表示中の結果をすべて選択').check();
  await page.getByRole('grid').press('Space');
  await sees(page, `要判断 ${manual.length - 1} 件を確認する`);
  await inspect(page, 'results-ticked');

  await page.getByLabel('条項', { exact: true }).selectOption('order-84');
  await sees(page, `隠れている選択 ${manual.length - 1 - kept.length} 件`);
  await press(page, `要判断 ${kept.length} 件を確認する`);
  await page.getByLabel('所見').fill('図書で確認');
  await press(page, '確認を記録');
  await sees(rowsOf(page).first(), '確認済');
  const [{ results }] = (await reviewer.get(review)).attestations;
  expect(results.map(({ id }) => id)).toEqual(kept.map(({ id }) => id));
});
