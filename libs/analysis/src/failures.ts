import type { Text } from '#calc';
import type { Freedom, Mechanism, TooLarge, Unsettled } from '#frame';
import { nameOfPlace } from '#model';
import { item } from './lists.js';
import { Refusal } from './refusal.js';
import type { Structure } from './structure/structure.js';

export type Failure = Mechanism | TooLarge | Unsettled;

const MOTIONS: Record<Freedom, Text> = {
  ux: { ja: 'X 方向に自由に動きます', en: 'is free to move along X' },
  uy: { ja: 'Y 方向に自由に動きます', en: 'is free to move along Y' },
  uz: { ja: '鉛直（Z）方向に自由に動きます', en: 'is free to move vertically, along Z' },
  rx: { ja: 'X 軸まわりに自由に回転します', en: 'is free to turn about X' },
  ry: { ja: 'Y 軸まわりに自由に回転します', en: 'is free to turn about Y' },
  rz: { ja: '鉛直（Z）軸まわりに自由に回転します', en: 'is free to turn about Z' },
};

const SIZES: Record<TooLarge['what'] | 'members', Text> = {
  members: { ja: '部材数', en: 'members' },
  nodes: { ja: '節点数', en: 'nodes' },
  elements: { ja: '要素数', en: 'elements' },
  entries: { ja: '分解後の剛性行列の成分数', en: 'entries in the factor of its stiffness' },
  operations: { ja: '剛性行列の分解の演算回数', en: 'operations to factorise its stiffness' },
};

export const tooLarge = (what: keyof typeof SIZES, size: number, limit: number): Refusal =>
  new Refusal({
    ja: `モデルが大きすぎて解析できません。${SIZES[what].ja}が ${size} で、上限は ${limit} です。`,
    en: `The model is too large to analyse: it has ${size} ${SIZES[what].en}, and the limit is ${limit}.`,
  });

/** Says what the solver found in the model's own terms. `during` names the load case, if it took one to show it. */
export function refusalFor({ nodes, model }: Structure, failure: Failure, during?: string): Refusal {
  if (failure.status === 'too-large') return tooLarge(failure.what, failure.size, failure.limit);
  const [ja, en] = during ? [`荷重ケース ${during} で`, ` in the case ${during}`] : ['', ''];
  if (failure.status === 'unsettled') {
    return new Refusal(
      { ja: `${ja}反復計算が収束しませんでした。`, en: `The iteration did not settle${en}.` },
      'failed',
    );
  }
  const joint = item([...nodes.keys()], failure.node);
  const [place, motion] = [nameOfPlace(model, joint), MOTIONS[failure.freedom]];
  return new Refusal({
    ja: `${ja}骨組が不安定（機構）です。節点 ${joint.node.id}（${place}）が ${motion.ja}。`,
    en: `The frame is a mechanism${en}: node ${joint.node.id} (${place}) ${motion.en}.`,
  });
}
