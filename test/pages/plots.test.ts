import { inspect, sees, useBrowser } from '../support/browser.js';
import { useSystem } from '../support/system.js';
import { altered, calculated, modelled, modelledDesign, modelOf } from '../support/work.js';

const system = useSystem();
const { open } = useBrowser(system);

const elements = (stiffness) => [
  { xM: 0, yM: 0, kxKNPerMm: stiffness, kyKNPerMm: 100 },
  { xM: 20, yM: 10, kxKNPerMm: 100, kyKNPerMm: 100 },
];

async function middleOf(mark) {
  const { x, y, width, height } = await mark.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test('plots mark a failure beyond its limit, name a gap, and draw the plan to scale', async () => {
  const design = altered(({ parts: [{ storeys }] }) => {
    const [third, second, first] = storeys.slice(-3);
    delete third.x.driftMm;
    second.y.driftMm = (1000 * second.heightM) / 150;
    Object.assign(second, { elements: elements(100), massCentreM: { x: 10, y: 5 } });
    Object.assign(first, { elements: elements(300), massCentreM: { x: 14, y: 6.5 } });
  });
  const { revisionId } = await calculated(system.designer, design);
  const page = await open(`/revisions/${revisionId}?view=plots`, system.designer);

  const drift = page.getByRole('figure', { name: '層間変形角' });
  const chart = drift.getByRole('img');
  await sees(chart, 'X 未完了');
  expect(await chart.locator('[data-state=pass]').count()).toBe(6);
  const limit = await middleOf(chart.locator('.recharts-reference-line line'));
  expect((await middleOf(chart.locator('[data-state=fail]'))).x).toBeGreaterThan(limit.x);
  await sees(drift, '図示した階の最大 1/150 (2F Y)');
  await drift.getByText('数値表').click();
  await drift.getByRole('row', { name: '3F X — 未完了' }).waitFor();

  // On 1F, which fails and so comes first, the mass is 4 m from the centre of rigidity in x and in y.
  const plan = page.getByRole('figure', { name: '重心と剛心' });
  const mass = await middleOf(plan.getByRole('img').locator('circle'));
  const [upright, level] = await Promise.all((await plan.locator('.recharts-reference-line line').all()).map(middleOf));
  expect((mass.x - upright.x) / (level.y - mass.y)).toBeCloseTo(1, 1);
  await inspect(page, 'plots');

  await plan.getByLabel('平面図の階').selectOption('2F');
  await page.reload();
  await plan.getByRole('img', { name: '2F の平面図' }).waitFor();
});

test('a forged drift lies within the limit and ours beyond it, and a figure of ours is named as analysed', async () => {
  const design = modelledDesign('forged');
  const [part] = design.parts;
  part.analysis = { figures: 'analysed' };
  for (const { y } of part.storeys) delete y.eccentricityRatio;
  const { revisionId } = await calculated(system.designer, modelled(design, modelOf('forged')));
  const page = await open(`/revisions/${revisionId}?view=plots`, system.designer);

  const drift = page.getByRole('figure', { name: '層間変形角' });
  const chart = drift.getByRole('img');
  await sees(drift, '警告 4F X, 3F X, 2F X, 1F X');
  const limit = await middleOf(chart.locator('.recharts-reference-line line'));
  const beyond = async (marks) =>
    (await Promise.all((await chart.locator(marks).all()).map(middleOf))).filter(({ x }) => x > limit.x).length;
  expect([await beyond('[data-state=pass]'), await beyond('[data-analysed=x]')]).toEqual([0, 3]);
  const legend = page.getByRole('figure', { name: '偏心率 Re' }).getByRole('listitem');
  expect((await legend.allTextContents()).slice(0, 3)).toEqual(['X方向 申告値', 'Y方向 解析値', 'X方向 解析値']);
  await inspect(page, 'plots-second-opinion');

  await page.goto(`/revisions/${revisionId}?result=${encodeURIComponent('order-82-6.2b/本社棟/1F/y')}`);
  await page.getByRole('row', { name: /^解析値 1F \/ 偏心率 Y/ }).waitFor();
  await inspect(page, 'analysed-input');
});
