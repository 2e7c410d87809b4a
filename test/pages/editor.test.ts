import { readdirSync, readFileSync } from 'node:fs';
import { modelText } from '../../libs/intake/src/st-bridge/testing/models.js';
import { inspect, press, sees, useBrowser } from '../support/browser.js';
import { PASSWORD } from '../support/people.js';
import { useSystem } from '../support/system.js';
import { calculated, failing, finishedRun, form, newProject, REPORT } from '../support/work.js';

const system = useSystem();
const { open } = useBrowser(system);

const cell = (page, name) => page.getByRole('grid').getByLabel(name, { exact: true });
const says = (page, text) => sees(page.getByRole('status').filter({ hasText: '試算' }), text);
const editorOf = ({ projectId, revisionId }) => `/projects/${projectId}/edit?from=${revisionId}`;
const designOf = ({ id }) => system.designer.get(`/revisions/${id}/design`);

async function record(page) {
  await press(page, '版として登録');
  await press(page, '版を登録する');
  await page.waitForURL(/\/revisions\/[^/]+$/);
  return system.designer.get(new URL(page.url()).pathname);
}

async function pasteText(page, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  // The table takes a paste only once the focus is back in it.
  await page.getByRole('grid').locator(':focus').waitFor();
  await page.keyboard.press('ControlOrMeta+v');
}

/** Numbers to 12 digits, since two JavaScript engines may round a power differently in its last bit. */
const rounded = (results) =>
  JSON.parse(
    JSON.stringify(results, (_, value) => (typeof value === 'number' ? Number(value.toPrecision(12)) : value)),
  );

test("every example gives the server's results in the browser, and the same design when it is recorded unedited", async () => {
  const page = await open('/projects', system.designer);
  await page.evaluate(() => {
    window.Worker = class extends Worker {
      constructor(...given) {
        super(...given);
        this.addEventListener('message', ({ data }) => (window.answered = data));
      }
    };
  });
  for (const name of readdirSync('examples', { recursive: true }).filter((path) => path.endsWith('.yaml'))) {
    const text = readFileSync(`examples/${name}`, 'utf8');
    const documents = new Set([...text.matchAll(/document: ([^\s,]+)/g)].map(([, document]) => document));
    const work = await calculated(
      system.designer,
      form(['design', text, 'a.yaml'], ...[...documents].map((document) => ['files', 'PDF', document])),
    );
    await page.evaluate((address) => {
      window.answered = undefined;
      history.pushState(null, '', address);
      dispatchEvent(new PopStateEvent('popstate'));
    }, editorOf(work));
    const results = await (
      await page.waitForFunction(() => JSON.stringify(window.answered?.calculated.calculation.results))
    ).jsonValue();
    const recorded = await system.designer.all(`/runs/${work.runId}/results?limit=1000`);
    expect(rounded(JSON.parse(results))).toEqual(rounded(recorded));
    const before = await system.designer.get(`/revisions/${work.revisionId}`);
    expect([name, (await record(page)).designSha256]).toEqual([name, before.designSha256]);
  }
}, 180_000);

test('a failing design is mended by keyboard, with faults and missing input shown at their cells', async () => {
  const work = await calculated(system.designer, failing());
  const page = await open(editorOf(work), system.designer);
  const { keyboard } = page;
  await says(page, '不適合 1');
  await cell(page, '2F 耐力壁断面積 Y方向').click();
  await keyboard.press('ArrowLeft');
  await keyboard.press('Enter');
  await keyboard.type('abc');
  await says(page, '入力の誤り・不足 1 件');
  await sees(page.getByRole('tooltip'), '数値が必要です');
  await sees(page, '変更前の入力による古い結果です');
  await inspect(page, 'editor-invalid');
  await keyboard.press('Escape');
  const wall = cell(page, '1F 耐力壁断面積 X方向');
  expect(await wall.inputValue()).toBe('2,400,000');

  // An arrow that picks among the IME's candidates does not leave the cell.
  const ime = await page.context().newCDPSession(page);
  await ime.send('Input.imeSetComposition', { text: '３６', selectionStart: 2, selectionEnd: 2 });
  await keyboard.press('ArrowUp');
  await ime.send('Input.insertText', { text: '３，６００，０００' });
  await says(page, '不適合 0');
  await cell(page, '4F 層間変位 X方向').click();
  expect(await wall.inputValue()).toBe('3,600,000');
  await keyboard.press('Shift+ArrowDown');
  await keyboard.press('Delete');
  await page.locator('[data-mark=lacking]').getByLabel('3F 層間変位 X方向').waitFor();
  await inspect(page, 'editor');
  await keyboard.press('ControlOrMeta+z');
  await says(page, '不適合 0 · 未完了 0');
});

test('an edit outlasts a reload and an expired login, and is all that changes', async () => {
  const work = await calculated(system.designer, failing());
  const page = await open(editorOf(work), system.designer);
  await cell(page, '1F 耐力壁断面積 X方向').fill('３，６００，０００');
  await page.reload();
  await sees(page, '前回の入力を復元しました');
  await page.context().clearCookies();
  await press(page, '版として登録');
  await press(page, '版を登録する');
  await page.locator('input[type=password]').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await page.locator('input[type=password]').waitFor({ state: 'detached' });
  await inspect(page, 'editor-record');
  await press(page, 'キャンセル');
  const revision = await record(page);
  const expected = await designOf({ id: work.revisionId });
  expected.parts[0].storeys[4].x.wallAreaMm2 = 3_600_000;
  expect(await designOf(revision)).toEqual(expected);
  expect(revision.files.map(({ name }) => name)).toContain(REPORT);
  expect((await finishedRun(system.designer, revision.id)).verdict).toBe('pass');
});

test('a table opens in the editor, and is completed by pasting and typing', async () => {
  const page = await open(`/projects/${await newProject(system.designer)}/revisions/new`, system.designer);
  await page.locator('input[type=file]').setInputFiles([
    { name: '階.csv', mimeType: 'text/csv', buffer: Buffer.from('階,階高 (m)\n3F,3.5\n2F,3.6\n') },
    { name: '図面.pdf', mimeType: 'application/pdf', buffer: Buffer.from('drawn') },
  ]);
  await press(page, '編集画面で仕上げる');
  await says(page, '入力の誤り・不足');
  for (const [label, text] of [
    ['基準日', '令和8年4月1日'],
    ['部分', '本棟'],
    ['建築物の高さ (m)', '7.6'],
  ]) {
    await page.getByLabel(label, { exact: true }).fill(text);
  }
  for (const axis of 'XY') await page.getByLabel(`計算ルート ${axis}方向`).selectOption('ルート1');
  await cell(page, '2F 階').click();
  await press(page, '下に階を追加');
  await pasteText(page, '1F\t\tRC造\t4\t4,100\r\n');
  await cell(page, '1F 階').waitFor();
  await cell(page, '3F 階').click();
  await press(page, '階を削除');
  await cell(page, '3F 階').waitFor({ state: 'detached' });
  await pasteText(page, '階\t構造種別\t地震用重量 (tf)\r\n2F\tRC\t400\r\n');
  await says(page, '未完了');

  await page.keyboard.press('ControlOrMeta+Shift+ArrowDown');
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('ControlOrMeta+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('2F\t\tRC造\n1F\t\tRC造');
  await cell(page, '1F 階の種別').focus();
  await pasteText(page, '地上\tRC造\t4.1\r\n');

  const revision = await record(page);
  expect(revision.files.map(({ name }) => name)).toContain('図面.pdf');
  expect(await designOf(revision)).toMatchObject({
    codeDate: '2026-04-01',
    parts: [
      {
        name: '本棟',
        heightM: 7.6,
        storeys: [
          { name: '2F', structure: 'rc', heightM: 3.6, weightKN: 3922.66 },
          { name: '1F', kind: 'above', structure: 'rc', heightM: 4.1, weightKN: 4100 },
        ],
      },
    ],
  });
});

test('a model opens in the editor with what it gives, and its draft outlasts a reload', async () => {
  const page = await open(`/projects/${await newProject(system.designer)}/revisions/new`, system.designer);
  const model = { name: '本棟.stb', mimeType: 'text/xml', buffer: Buffer.from(modelText()) };
  await page.locator('input[type=file]').setInputFiles(model);
  await press(page, '編集画面で仕上げる');
  await says(page, '入力の誤り・不足');
  await inspect(page, 'editor-model');
  await page.reload();
  expect(await cell(page, '1F 柱断面積').inputValue()).toBe('1,200,000');
  await sees(page, /もう一度選んでください: 本棟\.stb/);
});
