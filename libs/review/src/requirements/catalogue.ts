import type { Text } from '#kernel';

const REQUIREMENTS = {
  'review-accepted': { ja: '申請が受理されていること', en: 'The filing is accepted' },
  'run-completed': {
    ja: '審査対象の版の計算が完了していること',
    en: 'The run of the revision under review is complete',
  },
  'engine-sound': {
    ja: '計算が現在有効な計算エンジンによること。再計算してください',
    en: 'The engine that made the run is still sound. Calculate again',
  },
  'qualified-reviewer': {
    ja: '決定する者がこの審査の資格を持つこと',
    en: 'The deciding reviewer is qualified for this review',
  },
  'no-failing-clause': { ja: '不適合の結果がないこと', en: 'No result fails' },
  'no-incomplete-clause': { ja: '未完了の結果がないこと', en: 'No result is incomplete' },
  'manual-results-attested': { ja: '要判断の結果がすべて確認済みであること', en: 'Every manual result is attested' },
  'alerts-answered': {
    ja: '警告が1件ずつ、理由を付して確認されていること',
    en: 'Each alert is attested alone, with a reason',
  },
  'vanished-failures-examined': {
    ja: '以前の版で不適合だった検定のうち、なくなったものと根拠図書やただし書に替わったものを確認済みであること',
    en: 'Earlier failures that are now gone, or rest on evidence or a proviso, are examined',
  },
  'no-open-finding': { ja: '未解決の指摘がないこと', en: 'No finding is open' },
  'law-in-force': {
    ja: '設計の基準日の規定が現行のものであるか、従前の規定による理由が記録されていること',
    en: "The rules of the design's date are those in force, or the reason for the older law is on record",
  },
  'structural-architect': {
    ja: '構造設計一級建築士がこの版を申請または確認していること',
    en: 'A 構造設計一級建築士 has filed or signed off this revision',
  },
  'judgement-approved': {
    ja: '同じ版が構造計算適合性判定で承認されていること',
    en: 'A 適判 body has approved the same revision',
  },
  'judgement-waived': {
    ja: '所定の資格を持つ者が審査するため、構造計算適合性判定を要しないこと',
    en: "The deciding reviewer's qualification waives 適判",
  },
  'bodies-independent': {
    ja: '確認と判定を行う機関が、同一でも同じ系列でもないこと',
    en: 'The bodies for 確認 and 適判 are not one, and have no common parent',
  },
  'second-reviewer-concurs': { ja: '別の審査担当者が同意していること', en: 'A second reviewer concurs' },
  'revision-under-review': { ja: '審査対象の版を指定していること', en: 'The revision under review is named' },
  'current-run': { ja: '審査対象の版の最新の計算を指定していること', en: 'Its latest run is named' },
  'run-finished': {
    ja: '審査対象の版の計算が終了していること',
    en: 'The run of the revision under review is finished',
  },
} as const satisfies Record<string, Text>;

export type RequirementName = keyof typeof REQUIREMENTS;

export interface Requirement {
  readonly name: string;
  readonly status: 'met' | 'unmet';
  readonly message: Text;
}

/** `why` is added to the message while the requirement is unmet. */
export function requirement(name: RequirementName, met: boolean, why?: Text): Requirement {
  const { ja, en } = REQUIREMENTS[name];
  const message = why && !met ? { ja: `${ja}（${why.ja}）`, en: `${en} (${why.en})` } : { ja, en };
  return { name, status: met ? 'met' : 'unmet', message };
}

/** Met only when `left` is known to be zero. */
export function noneLeft(name: RequirementName, left: number | undefined): Requirement {
  return requirement(name, left === 0, left ? { ja: `現在 ${left} 件`, en: `${left} left` } : undefined);
}

export function wordingOf(name: string): Text {
  const known: Readonly<Partial<Record<string, Text>>> = REQUIREMENTS;
  return known[name] ?? { ja: name, en: name };
}
