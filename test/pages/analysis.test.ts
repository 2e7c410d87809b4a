import { analysisThreadFile, useWatchedModels } from '../support/analyses.js';
import { inspect, press, sees, useBrowser } from '../support/browser.js';
import { useReleasedSystem, useSystem } from '../support/system.js';
import { calculated } from '../support/work.js';

describe('with a model', () => {
  const system = useSystem({ worker: { analysisThreadFile } });
  const { open } = useBrowser(system);
  const watched = useWatchedModels();

  test('a failed analysis can be tried again, and shows its progress and then its alerts', async () => {
    const model = watched('forged');
    model.arm('throw');
    const { revisionId } = await calculated(system.designer, model.upload());
    const page = await open(`/revisions/${revisionId}`, system.designer);
    await sees(page, 'モデルの解析は完了しませんでした');
    await inspect(page, 'analysis-failed');
    model.arm('wait');
    await press(page, '再計算');
    await sees(page, 'モデルを解析しています（固有値解析）');
    expect(await page.getByLabel('解析の進み具合').getAttribute('aria-valuenow')).toBe('40');
    model.disarm();
    await sees(page, /警告 ([2-9]|\d\d) 件/);
  });
});

describe('with what release 0.1.0 approved', () => {
  const system = useReleasedSystem('0.1.0', ['auditor']);
  const { open } = useBrowser(system);

  test('a replay shows the checks that came later', async () => {
    const { id } = await system.auditor.post('/replays', { law: 'own', search: { standing: 'lost-effect' } });
    const page = await open(`/replays/${id}`, system.auditor);
    await sees(page, '決定時にはなかった検定');
    await inspect(page, 'replay-new-checks');
    await page.getByRole('link', { name: /^差異 \d+ 件/ }).click();
    await sees(page, 'この検定はありません');
    await inspect(page, 'replay-new-results');
  });
});
