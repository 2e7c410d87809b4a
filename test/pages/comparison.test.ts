import { modelText } from '../../libs/intake/src/st-bridge/testing/models.js';
import { inspect, press, sees, useBrowser } from '../support/browser.js';
import { useSystem } from '../support/system.js';
import { altered, calculated, failing, newProject, passing } from '../support/work.js';

const system = useSystem({ worker: false });
const { open } = useBrowser(system);

let working;
const work = () => (working ??= system.startWorker().then((stop) => system.stops.unshift(stop)));

const sectionOf = (page, name) => page.locator('section', { has: page.getByRole('heading', { name }) });
const addressOf = (after, before) => `/revisions/${after.revisionId}/comparison?with=${before.revisionId}`;

test('two revisions are compared once both are calculated, changes first, and either can be picked', async () => {
  const { designer } = system;
  const revisions = `/projects/${await newProject(designer)}/revisions`;
  const record = async (body) => ({ revisionId: (await designer.post(revisions, body)).id });
  const first = await record(failing(['files', modelText(), '本棟.stb']));
  const second = await record(passing(['files', modelText().replace('D13', 'D10'), '本棟.stb']));
  const page = await open(`/revisions/${second.revisionId}/comparison`, designer);
  await sees(page, 'まだ比較していません。');
  await work();

  await sees(sectionOf(page, '不適合から適合へ'), '本棟 / 1F / X方向');
  await sees(page.getByRole('row', { name: '1F / 耐力壁断面積 X方向' }), '3,600,000 mm²');
  await sees(sectionOf(page, 'モデルの部材の変更 (8)'), 'あばら筋径 D13 → D10');
  await sees(sectionOf(page, 'ファイルの変更'), 'revision-1.yaml');
  await inspect(page, 'comparison');

  await press(page, '比較元と比較先を入れ替える');
  await sees(sectionOf(page, '新たな不適合'), '本棟 / 1F / X方向');
  await sees(page, '比較元のほうが新しい版です。');
  expect(page.url()).toContain(addressOf(first, second));
  await page.getByLabel('比較先', { exact: true }).selectOption(second.revisionId);
  await sees(page, '異なる 2 つの版を選んでください。');
});

test('a failure that is no longer checked is not shown as mended, and a long list says how much it shows', async () => {
  const { designer } = system;
  await work();
  const elements = (stiffness) =>
    Array.from({ length: 150 }, (_, xM) => ({ xM, yM: xM % 10, kxKNPerMm: stiffness, kyKNPerMm: 10 }));
  const design = (change) => altered(({ parts: [part], site }) => change(part.storeys.at(-1), site));
  const first = await calculated(
    designer,
    design((storey) => Object.assign(storey, { elements: elements(10), x: { ...storey.x, driftMm: 90 } })),
  );
  const second = await calculated(
    designer,
    design((storey, site) => {
      Object.assign(storey, { elements: elements(20), x: { ...storey.x, driftMm: undefined } });
      site.soilClass = 3;
    }),
    first.projectId,
  );
  const page = await open(addressOf(second, first), designer);
  await sees(sectionOf(page, '適合にならずに消えた不適合'), '層間変形角');
  expect(await sectionOf(page, '不適合から適合へ').count()).toBe(0);

  const inputs = sectionOf(page, '入力の変更 (152)');
  await sees(inputs, '敷地 地盤種別');
  await sees(inputs, '152 件のうち 100 件を表示しています。');
  await press(inputs, 'さらに表示');
  await sees(inputs, '剛性要素 #150');
  expect(await inputs.locator('tbody tr').count()).toBe(152);
});
