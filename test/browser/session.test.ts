import { inspect, press, sees, signInAt, useBrowser } from '../support/browser.js';
import { useSystem } from '../support/system.js';

const system = useSystem({ worker: false });
const { open } = useBrowser(system);

test('an address asks for a login and then shows its page, in Japanese until English is chosen', async () => {
  const page = await open('/notifications');
  await inspect(page, 'sign-in');
  await signInAt(page, system.designer, 'not the password');
  await sees(page, 'メールアドレスまたはパスワードが違います。');
  await signInAt(page, system.designer);
  await sees(page, 'お知らせはありません。');
  await inspect(page, 'notifications-empty');

  await press(page, 'English');
  await page.reload();
  await sees(page, 'There are no notifications.');
  expect(await page.getAttribute('html', 'lang')).toBe('en');

  await press(page, 'designer');
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await page.locator('input[type=password]').waitFor();
  expect((await page.request.get('/api/v1/me')).status()).toBe(401);
});
