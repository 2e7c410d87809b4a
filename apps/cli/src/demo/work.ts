import type { DemoClient } from './client.js';
import type { DemoAccounts } from './people.js';
import { Body, Firm } from './steps.js';

const FAILING = 'office-rc/revision-1.yaml';
const MENDED = 'office-rc/revision-2.yaml';
const FLATS = 'flats-rc-route-1/design.yaml';
const SCHOOL = 'school-rc-diagnosis/design.yaml';
const HOTEL = 'hotel-rc-route-3/design.yaml';
const ISOLATED = 'flats-isolated/design.yaml';
const HOUSE = 'house-timber-snow/design.yaml';
const HONEST = 'office-steel-model/design.yaml';
const FORGED = 'office-steel-forged/design.yaml';

const TOO_LITTLE_WALL = '1 階 X 方向の壁量が不足しています。耐力壁の配置を見直してください。';
const WALL_ADDED = '1 階 X 方向に耐力壁を追加しました。';

interface Cast {
  readonly firm: Firm;
  readonly body: Body;
  readonly judge: Body;
  readonly auditor: DemoClient;
}

/** The whole loop: a finding from 適判, a second revision for both bodies, two approvals, and a minor change. */
async function approvedByBoth({ firm, body, judge }: Cast): Promise<void> {
  const first = await firm.begin('デモ事務所ビル A 棟', '東京都新宿区見本町 1-1', FAILING);
  const confirmation = await body.accept(await firm.file(first, 'confirmation', body));
  const judgement = await judge.accept(await firm.file(first, 'judgement', judge));
  const findingId = await judge.ask(judgement, TOO_LITTLE_WALL);
  const second = await firm.revise(first, MENDED, '耐力壁を追加');
  const answered = await firm.answer(judgement, findingId, second, WALL_ADDED);
  await firm.client.post(`${confirmation.path}/resubmission`, {
    revisionId: second.revisionId,
    note: '判定の指摘を反映',
  });
  await judge.client.post(`/findings/${findingId}/closure`, { text: '壁量を確認しました。' });
  await judge.approve(answered);
  await body.approve({ ...second, path: confirmation.path });
  const description = '3 階の小梁の位置を変更';
  const { revisionId } = await firm.revise(first, MENDED, '軽微な変更', description);
  await firm.client.post(`${confirmation.path}/minor-changes`, {
    revisionId,
    ground: '規則第3条の2第1項第8号',
    description,
  });
}

async function underWay({ firm, body, judge }: Cast): Promise<void> {
  const waiting = await firm.begin('デモ事務所ビル B 棟', '東京都新宿区見本町 2-2', FAILING);
  await body.ask(await body.accept(await firm.file(waiting, 'confirmation', body)), TOO_LITTLE_WALL);

  const returning = await firm.begin('デモ事務所ビル C 棟', '東京都新宿区見本町 3-3', FAILING);
  const review = await body.accept(await firm.file(returning, 'confirmation', body));
  const findingId = await body.ask(review, TOO_LITTLE_WALL);
  const revised = await firm.revise(returning, MENDED, '耐力壁を追加');
  await firm.answer(review, findingId, revised, WALL_ADDED);
  await judge.draft(
    await judge.accept(await firm.file(revised, 'judgement', judge)),
    '構造スリットの位置を図示してください。',
  );
}

async function otherRoutes({ firm, body, judge }: Cast): Promise<void> {
  await body.accept(await firm.file(await firm.begin('デモホテル', '', HOTEL), 'confirmation', body));
  await firm.file(await firm.begin('デモ免震共同住宅', '', ISOLATED), 'confirmation', body);
  await judge.accept(await firm.file(await firm.begin('デモ小学校 校舎の耐震診断', '', SCHOOL), 'diagnosis', judge));
}

/** One building twice. With forged drifts it passes every clause, and only the analysis of its model gives it away. */
async function withModels({ firm, body }: Cast): Promise<void> {
  await body.accept(
    await firm.file(await firm.begin('デモ鉄骨事務所（モデル付き）', '', HONEST), 'confirmation', body),
  );
  const forged = await firm.begin('デモ鉄骨事務所（層間変位の偽装）', '', FORGED);
  await body.draft(
    await body.accept(await firm.file(forged, 'confirmation', body)),
    '申告された層間変位が、添付モデルの解析結果を大きく下回ります。計算プログラムの入力データと出力を提出してください。',
  );
}

async function ended({ firm, body, auditor }: Cast): Promise<void> {
  const refused = await firm.begin('デモ事務所ビル D 棟', '東京都新宿区見本町 4-4', FAILING);
  await body.decide(
    await body.accept(await firm.file(refused, 'confirmation', body)),
    'rejected',
    '壁量が不足しています。',
  );
  const again = await firm.file(await firm.revise(refused, MENDED, '耐力壁を追加'), 'confirmation', body);
  await firm.client.post(`${again.path}/withdrawal`, { reason: '建築主の都合により計画を中止します。' });

  const flats = await firm.begin('デモ共同住宅', '', FLATS);
  await body.approve(await body.accept(await firm.file(flats, 'confirmation', body)));
  await firm.file(await firm.revise(flats, FLATS, '計画変更', '屋外階段の位置を変更'), 'confirmation', body);

  const house = await firm.begin('デモ木造住宅', '', HOUSE);
  const decisionId = await body.approve(await body.accept(await firm.file(house, 'confirmation', body)));
  await auditor.post(`/decisions/${decisionId}/loss-of-effect`, {
    reason: 'デモ用の記録です。特定行政庁が不適合と認めました。',
  });
}

/** A review at each stage, and another firm's draft. */
export async function createWork(anyone: DemoClient, accounts: DemoAccounts): Promise<void> {
  const as = (role: keyof DemoAccounts): DemoClient => anyone.withToken(accounts[role].token);
  const cast = {
    firm: new Firm(as('designer')),
    body: new Body(as('reviewer'), accounts.reviewer.organisationId),
    judge: new Body(as('judge'), accounts.judge.organisationId),
    auditor: as('auditor'),
  };
  await approvedByBoth(cast);
  await ended(cast);
  await underWay(cast);
  await otherRoutes(cast);
  await withModels(cast);
  await new Firm(as('otherDesigner')).begin('デモ事務所ビル E 棟', '東京都新宿区見本町 5-5', FAILING);
}
