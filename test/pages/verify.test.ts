import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { signingKey } from '#ledger';
import { inspect, press, sees, useBrowser } from '../support/browser.js';
import { unzipped } from '../support/bundles.js';
import { useSystem } from '../support/system.js';
import { decided, REPORT } from '../support/work.js';

const system = useSystem();
const { open } = useBrowser(system);

const [SOUND, UNSOUND] = ['検証に成功しました。', 'この証跡は信用できません。'];
const FROM_SERVER = '鍵をこのサーバーから取得したため';
const give = (page, bytes) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'bundle.zip', mimeType: 'application/zip', buffer: Buffer.from(bytes) });

let decision, bundle;
beforeAll(async () => {
  decision = await decided(system);
  bundle = await system.auditor.get(`/decisions/${decision.id}/bundle`);
});

test('anyone verifies a bundle in the browser, and no answer outlasts its file or its key', async () => {
  const page = await open('/verify');
  const sent = [];
  page.on('request', (request) => request.method() === 'GET' || sent.push(request.url()));
  await give(page, bundle);
  for (const text of [SOUND, FROM_SERVER, '試験ビル', decision.digest.slice(0, 12)]) await sees(page, text);
  await inspect(page, 'verify-sound');

  const files = unzipped(bundle);
  const report = Object.keys(files).find((name) => name.endsWith('.pdf'));
  files[report][100] ^= 1;
  await give(page, zipSync({ ...files, 'approval.pdf': Buffer.from('x') }));
  await sees(page, `${report} (${REPORT}): 記録されたハッシュと一致しません`);
  await sees(page, 'approval.pdf: 記録にないファイルです');
  await inspect(page, 'verify-unsound');

  await give(page, 'no zip');
  await sees(page, 'zip ファイルとして読み取れません。');

  await give(page, bundle);
  await sees(page, SOUND);
  await page.getByLabel('検証鍵').fill(signingKey('other', Buffer.alloc(32)).line);
  expect(await page.getByText(SOUND).count()).toBe(0);
  await sees(page, 'checkpoint.txt: 指定された鍵だけで署名されたものではありません。');
  await page.getByLabel('検証鍵').fill('key.txt');
  await sees(page, '鍵の形式が正しくないため');

  await page.getByLabel('検証鍵').fill(readFileSync('test/fixtures/0.1.0/key.txt', 'utf8'));
  await give(page, readFileSync('test/fixtures/0.1.0/bundle.zip'));
  await sees(page, SOUND);
  expect([await page.getByText(FROM_SERVER).count(), sent]).toEqual([0, []]);
});

test("a decision is verified in one step, and another decision's sound bundle will not do", async () => {
  const page = await open(`/decisions/${decision.id}`, system.auditor);
  await press(page, '証跡を検証');
  await sees(page, SOUND);
  await inspect(page, 'decision-verified');
  await press(page, '閉じる');

  await page.route('**/bundle', (route) => route.fulfill({ path: 'test/fixtures/0.1.0/bundle.zip' }));
  await press(page, '証跡を検証');
  await sees(page, UNSOUND);
  await page.getByLabel('検証鍵').fill(readFileSync('test/fixtures/0.1.0/key.txt', 'utf8'));
  await sees(page, '別の決定の証跡です');

  await page.getByRole('link', { name: '独立して検証するには' }).click();
  await page.getByRole('heading', { level: 1, name: '証跡の検証' }).waitFor();
  await page.getByRole('navigation', { name: 'メニュー' }).waitFor();
  await inspect(page, 'verify-signed-in');
});
