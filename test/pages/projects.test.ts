import { inspect, press, sees, useBrowser } from '../support/browser.js';
import { useSystem } from '../support/system.js';
import {
  accepted,
  altered,
  asked,
  calculated,
  decided,
  exampleBytes,
  failing,
  passing,
  REPORT,
} from '../support/work.js';

const system = useSystem();
const { open } = useBrowser(system);

const file = (name, content = exampleBytes(name)) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
const drop = (page, ...files) => page.locator('input[type=file]').setInputFiles(files);
const latestOf = async (projectId) => (await system.designer.get(`/projects/${projectId}`)).revisions.at(-1);
const namesIn = ({ files }) => files.map(({ name }) => name);

test('a project is made, a faulty upload is put right, and the revision is filed', async () => {
  const page = await open('/projects', system.designer);
  await press(page, '新しい案件');
  await page.getByLabel('案件名', { exact: true }).fill('見本町ビル');
  await press(page, '作成する');
  await page.getByRole('link', { name: '版をアップロード' }).click();
  await page.waitForURL(/revisions\/new/);
  const projectId = page.url().split('/').at(-3);

  await drop(page, file('revision-1.yaml'), file(REPORT), file('階.csv', '階,地震用重量 (kN)\n1F,重い\n'));
  await page.getByLabel('メモ').fill('初回');
  await press(page, '版を登録する');
  await sees(page, /階\.csv · B2.*数値が必要です/);
  await inspect(page, 'upload-refused');
  await drop(page, file('階.csv', '階,地震用重量\n1F,4700\n'));
  await press(page, '版を登録する');
  await sees(page.getByRole('dialog'), /階\.csv.*kN/);
  await press(page, '確認して進む');
  const revision = await latestOf(projectId);
  await page.waitForURL(`/revisions/${revision.id}`);
  expect([revision.number, revision.note, namesIn(revision)]).toEqual([
    1,
    '初回',
    ['revision-1.yaml', REPORT, '階.csv'],
  ]);

  await page.goto(`/projects/${projectId}`);
  await sees(page, '第1版に不適合があります');
  await press(page, '審査を申請');
  await sees(page, 'この設計は適判の対象です');
  await page.getByLabel('申請先').selectOption(system.reviewer.organisationId);
  await inspect(page, 'filing');
  await press(page, '申請する');
  await page.waitForURL(/\/reviews\//);
  expect((await system.reviewer.get(`/projects/${projectId}`)).reviews).toMatchObject([
    { kind: 'confirmation', revisionId: revision.id },
  ]);
});

test('a PDF alone makes a revision with the same design and the chosen attachments, and leads back to the findings', async () => {
  const first = await calculated(system.designer, failing(['files', 'old', '旧図.pdf'], ['files', 'a', '図面.pdf']));
  const work = await accepted(system.designer, system.reviewer, first);
  await asked(system.reviewer, work);
  const before = await latestOf(work.projectId);
  const page = await open(`/projects/${work.projectId}/revisions/new?review=${work.reviewId}`, system.designer);
  await drop(page, file('図面.pdf', 'redrawn'));
  await page.getByLabel('旧図.pdf').uncheck();
  await inspect(page, 'upload');
  await press(page, '版を登録する');
  await page.waitForURL(`${work.review}?tab=findings`);
  const after = await latestOf(work.projectId);
  expect(after.designSha256).toBe(before.designSha256);
  expect(namesIn(after)).toEqual(['図面.pdf', REPORT, '設計データ_第1版.json']);
  expect(after.files[0].size).toBe('redrawn'.length);

  await page.goto('/projects?turn=firm');
  await sees(page, '残り 14 日');
  expect(await page.locator('tbody tr').count()).toBe(1);
  await inspect(page, 'projects');
  await page.getByRole('link', { name: '試験ビル' }).click();
  await page.getByRole('link', { name: '指摘に回答' }).waitFor();
  await inspect(page, 'project');
});

test('a filing after an approval is a change of plan, and a body is offered nothing of the designer’s', async () => {
  const approval = await decided(system);
  const heavier = altered((design) => (design.parts[0].storeys[1].weightKN += 10));
  await calculated(system.designer, heavier, approval.projectId);
  const page = await open(`/projects/${approval.projectId}`, system.designer);
  await press(page, '計画変更を申請（建築確認）');
  await page.getByLabel('申請先').selectOption(system.reviewer.organisationId);
  await press(page, '計画変更を申請する');
  await page.waitForURL(/\/reviews\//);
  expect((await system.designer.get(new URL(page.url()).pathname)).changes).toBe(approval.id);

  const bodys = await open(`/projects/${approval.projectId}`, system.reviewer);
  await sees(bodys, '受理待ち');
  expect(await bodys.getByText(/次にすること|審査を申請|アップロード|編集/).count()).toBe(0);
});

test('an upload that is stopped records nothing and keeps its files', async () => {
  const { projectId } = await calculated(system.designer, passing());
  const page = await open(`/projects/${projectId}/revisions/new`, system.designer);
  await page.route('**/api/v1/projects/*/revisions', () => undefined);
  await drop(page, file('図面.pdf', 'drawn'));
  await press(page, '版を登録する');
  await press(page, '送信を中止');
  await sees(page, '送信を中止しました。');
  await sees(page, '図面.pdf');
  expect((await latestOf(projectId)).number).toBe(1);
});
