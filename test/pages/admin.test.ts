import { inspect, press, sees, useBrowser } from '../support/browser.js';
import { bearer } from '../support/client.js';
import { hire, PASSWORD, signIn } from '../support/people.js';
import { useSystem } from '../support/system.js';

// The tests follow one store from its first start, so the first makes the administrator whom the others need.
const system = useSystem({ worker: false, cast: false });
const { open } = useBrowser(system);

const ADMIN = { email: 'admin@test.example' };
const ANOTHER_PASSWORD = 'another long password';
let admin;

const fill = (page, label, text) => page.getByLabel(label, { exact: true }).fill(text);
const tab = (page, name) => page.getByRole('tab', { name }).click();
const register = async (kind, name) => (await admin.post('/organisations', { kind, name })).id;
const statusOf = async (client) => (await client.send('GET', '/me')).status;

async function choosePassword(page, submit, password, repeated = password) {
  await fill(page, '新しいパスワード', password);
  await fill(page, '新しいパスワード（確認）', repeated);
  await press(page, submit);
}

async function confirm(page, submit) {
  await press(page.getByRole('dialog'), submit);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

async function takeSecret(page) {
  const secret = await page.getByLabel('表示は今回限りです').inputValue();
  await confirm(page, '完了');
  return secret;
}

test('an empty store leads to the set-up, which ends signed in and is then closed', async () => {
  const token = await system.api.issueSetupToken();
  const page = await open('/');
  await fill(page, 'トークン', 'shinsa_guess');
  await inspect(page, 'setup');
  await page.goto(`/setup#token=${token}`);
  await page.waitForFunction((linked) => document.querySelector('input').value === linked, token);

  await fill(page, 'トークン', 'shinsa_guess');
  await fill(page, '氏名', '運用担当');
  await fill(page, 'メールアドレス', ADMIN.email);
  await choosePassword(page, '管理者を登録', 'short', 'other');
  await sees(page, '12 文字に足りません。');
  await sees(page, 'パスワードが一致しません。');
  await choosePassword(page, '管理者を登録', PASSWORD);
  await sees(page, 'トークン: トークンが正しくないか');
  await fill(page, 'トークン', ` ${token} `);
  await press(page, '管理者を登録');
  await sees(page, 'はじめに');
  expect(page.url()).toBe(`${system.anyone.origin}/organisations`);
  admin = await signIn(system.anyone, ADMIN.email);
  await inspect(page, 'organisations-first');

  await page.getByRole('link', { name: 'システム管理' }).click();
  expect(await page.getByRole('button', { name: '停止: 運用担当' }).isDisabled()).toBe(true);
  await page.goto('/setup');
  await sees(page, '初期設定は完了しています。');
});

test('a body is registered, and its reviewer invited, changed, deactivated and let back in', async () => {
  const page = await open('/organisations', ADMIN);
  await press(page, '組織を登録');
  await fill(page, '名称', '見本確認検査機構');
  await page.getByRole('radio', { name: '建築主事・指定確認検査機関' }).check();
  await inspect(page, 'organisation-register');
  await press(page, '登録');
  await sees(page, '利用者はまだいません。');
  const organisation = new URL(page.url()).pathname;

  await press(page, '利用者を招待');
  expect(await page.getByRole('checkbox').evaluateAll((boxes) => boxes.map(({ value }) => value))).toEqual([
    'reviewer',
    'clerk',
  ]);
  await fill(page, '氏名', '<b>審査員</b>');
  await fill(page, 'メールアドレス', ADMIN.email);
  await page.getByRole('checkbox', { name: '審査担当者' }).check();
  await press(page, '資格を追加');
  await fill(page, '登録番号 1', '第1234号');
  await press(page, '招待リンクを発行');
  await sees(page, 'このメールアドレスは既に登録されています。');
  await inspect(page, 'invite');
  await fill(page, 'メールアドレス', 'reviewer@test.example');
  await press(page, '招待リンクを発行');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await press(page, 'コピー');
  await sees(page, 'コピーしました');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await inspect(page, 'invitation-link');
  expect(await takeSecret(page)).toBe(link);
  await page.locator(':focus', { hasText: '利用者を招待' }).waitFor();

  const invitee = await open(link);
  await sees(invitee, '見本確認検査機構');
  await inspect(invitee, 'invitation');
  await choosePassword(invitee, '登録してログイン', PASSWORD);
  await invitee.getByRole('button', { name: '<b>審査員</b>' }).waitFor();
  await invitee.goto(organisation);
  await sees(invitee, 'このページは管理者だけが使えます。');
  const reviewer = await signIn(system.anyone, 'reviewer@test.example');

  await page.reload();
  await press(page, '編集: <b>審査員</b>');
  await fill(page, '氏名', '審査員');
  await page.getByRole('checkbox', { name: '受付担当者' }).check();
  await press(page, '資格を追加');
  await page.getByLabel('資格 2', { exact: true }).selectOption('special-inspector');
  await fill(page, '登録番号 2', '第56号');
  await confirm(page, '保存');
  expect(await reviewer.get('/me')).toMatchObject({
    name: '審査員',
    roles: ['reviewer', 'clerk'],
    qualifications: [
      { kind: 'building-inspector', number: '第1234号' },
      { kind: 'special-inspector', number: '第56号' },
    ],
  });

  await press(page, '停止: 審査員');
  await inspect(page, 'deactivate');
  expect(await statusOf(reviewer)).toBe(200);
  await confirm(page, '停止する');
  expect(await statusOf(reviewer)).toBe(401);
  await press(page, '再開: 審査員');
  await confirm(page, '再開する');
  await press(page, '再設定リンク: 審査員');
  await press(page, '発行する');
  const resetLink = await takeSecret(page);
  await inspect(page, 'organisation');

  await invitee.goto('/reset-password');
  await sees(invitee, '管理者に、再設定リンク');
  await fill(invitee, 'リンクまたはトークン', resetLink);
  await press(invitee, '次へ');
  // The token is spent by the time that signing in fails, so only that is tried again.
  await invitee.route('**/sessions', (route) => route.abort(), { times: 1 });
  await choosePassword(invitee, '再設定してログイン', ANOTHER_PASSWORD);
  await sees(invitee, 'パスワードを設定しました。');
  await press(invitee, '再試行');
  await invitee.getByRole('button', { name: '審査員', exact: true }).waitFor();
  await signIn(system.anyone, 'reviewer@test.example', ANOTHER_PASSWORD);
  await invitee.goto(resetLink);
  await sees(invitee, 'このリンクは使えません');
  await inspect(invitee, 'reset-dead');

  await page.goto(`${organisation}?tab=history`);
  await sees(page, '氏名: <b>審査員</b> → 審査員');
  await sees(page, '審査員 のパスワードを再設定');
  await inspect(page, 'organisation-history');
});

test('a policy and an oversight are set, and an invitation is issued again and revoked', async () => {
  const [body, related] = [
    await register('confirmation-body', '見本市建築指導課'),
    await register('judgement-body', '見本判定センター'),
  ];
  const authority = await register('authority', '見本県');
  const policy = { group: '見本 HD', buildingOfficial: false, contractualDays: null, needsConcurrence: false };
  await admin.put(`/organisations/${related}/policy`, policy);
  await admin.post(`/organisations/${body}/invitations`, {
    name: '受付',
    email: 'clerk@test.example',
    roles: ['clerk'],
  });

  const page = await open(`/organisations/${body}`, ADMIN);
  await press(page, '設定を変更');
  for (const box of await page.getByRole('checkbox').all()) await box.check();
  await fill(page, '契約上の審査期間（日）', '21');
  await fill(page, '系列', '見本ＨＤ');
  await inspect(page, 'policy');
  await confirm(page, '保存');
  expect((await admin.get(`/organisations/${body}`)).policy).toEqual({
    ...policy,
    buildingOfficial: true,
    contractualDays: 21,
    needsConcurrence: true,
    needsAlertReasons: true,
  });
  await sees(page, '見本判定センター');

  await tab(page, '招待');
  await press(page, '再発行: 受付');
  await press(page, '招待リンクを発行');
  await takeSecret(page);
  await inspect(page, 'invitations');
  await press(page, '取消し: 受付');
  await confirm(page, '取り消す');
  expect(await admin.all(`/organisations/${body}/invitations`)).toMatchObject([
    { status: 'revoked', roles: ['clerk'] },
    { status: 'revoked' },
  ]);

  await page.goto(`/organisations/${authority}`);
  await press(page, '監督の範囲を変更');
  await page.getByRole('checkbox', { name: '見本判定センター' }).check();
  await inspect(page, 'oversight');
  await confirm(page, '保存');
  expect((await admin.get(`/organisations/${authority}`)).overseenBodyIds).toEqual([related]);

  await register('firm', '見本構造設計');
  await page.goto('/organisations');
  await inspect(page, 'organisations');
  await page.getByLabel('種別').selectOption('authority');
  await page.getByRole('link', { name: '見本構造設計' }).waitFor({ state: 'detached' });
  expect(await page.locator('tbody a').allTextContents()).toEqual(['見本県']);
});

test('a member makes and revokes an API token, and stays signed in through a password change', async () => {
  const designer = await hire(system.anyone, admin, await register('firm', '見本設計室'), 'designer');
  const page = await open('/account', designer);
  await press(page, 'トークンを発行');
  await fill(page, '用途', '社内ツール');
  await page.getByLabel('有効期間').selectOption('30');
  await press(page, '発行');
  await page.locator('textarea:focus').waitFor();
  const program = system.anyone.with(bearer(await takeSecret(page)));
  const [{ createdAt, expiresAt }] = await program.all('/me/tokens');
  expect((Date.parse(expiresAt) - Date.parse(createdAt)) / 86_400_000).toBe(30);
  await inspect(page, 'account');

  await fill(page, '現在のパスワード', 'not the password');
  await choosePassword(page, 'パスワードを変更', ANOTHER_PASSWORD);
  await sees(page, '現在のパスワード: 現在のパスワードが違います。');
  await fill(page, '現在のパスワード', PASSWORD);
  await press(page, 'パスワードを変更');
  await sees(page, 'パスワードを変更しました。');
  expect([await statusOf(designer.browser), await statusOf(program)]).toEqual([401, 200]);
  await signIn(system.anyone, designer.email, ANOTHER_PASSWORD);

  await press(page, '無効化: 社内ツール');
  await confirm(page, '無効にする');
  expect(await statusOf(program)).toBe(401);
});
