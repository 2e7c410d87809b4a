import type { Attention, Status, Subject, Text } from '#calc';
import type { OrganisationKind, QualificationKind, Role } from '#kernel';
import type { Review, ReviewKind, Standing } from '../api/types.js';
import type { Translate } from './language.js';

/** In the order in which they need a reader's attention. */
export const STATUS_NAMES: Record<Status, Text> = {
  fail: { ja: '不適合', en: 'Fail' },
  incomplete: { ja: '未完了', en: 'Incomplete' },
  manual: { ja: '要判断', en: 'To be judged' },
  pass: { ja: '適合', en: 'Pass' },
  computed: { ja: '算定値', en: 'Computed' },
  not_applicable: { ja: '対象外', en: 'Not applicable' },
};

export const ATTENTION_NAMES: Record<Attention, Text> = { ...STATUS_NAMES, alert: { ja: '警告', en: 'Alert' } };

/** A verdict where no tag can stand. Like the tag, it never comes without its counts. */
export function verdictText(verdict: Status, manual: number, alerts: number | null | undefined): Text {
  const { ja, en } = STATUS_NAMES[verdict];
  const among =
    typeof alerts === 'number'
      ? { ja: `、うち警告 ${alerts} 件`, en: `, alerts among them: ${alerts}` }
      : { ja: '', en: '' };
  return { ja: `${ja}、要判断 ${manual} 件${among.ja}`, en: `${en}, ${manual} to be judged${among.en}` };
}

export const KIND_NAMES: Record<ReviewKind, Text> = {
  confirmation: { ja: '建築確認', en: 'Confirmation (確認)' },
  judgement: { ja: '適合性判定', en: 'Judgement (適判)' },
  diagnosis: { ja: '耐震診断', en: 'Seismic diagnosis' },
};

export const REQUEST_NAMES: Record<Review['notices'][number]['request'], Text> = {
  correction: { ja: '補正', en: 'Correction' },
  explanation: { ja: '追加説明書', en: 'Explanation' },
};

export const STANDING_NAMES: Record<Standing, Text> = {
  stands: { ja: '有効', en: 'Stands' },
  superseded: { ja: '後の申請に置換', en: 'Superseded' },
  'lost-effect': { ja: '失効', en: 'Lost effect' },
};

export const ROLE_NAMES: Record<Role, Text> = {
  designer: { ja: '設計者', en: 'Designer' },
  reviewer: { ja: '審査担当者', en: 'Reviewer' },
  clerk: { ja: '受付担当者', en: 'Clerk' },
  auditor: { ja: '監査担当者', en: 'Auditor' },
  admin: { ja: '管理者', en: 'Administrator' },
};

export const ORGANISATION_KIND_NAMES: Record<OrganisationKind, Text> = {
  firm: { ja: '構造設計事務所', en: 'Design firm' },
  'confirmation-body': { ja: '建築主事・指定確認検査機関', en: 'Confirmation body' },
  'judgement-body': { ja: '構造計算適合性判定機関', en: 'Judgement body' },
  authority: { ja: '特定行政庁・指定権者', en: 'Authority' },
  operator: { ja: 'システム運用者', en: 'Operator' },
};

export const QUALIFICATION_NAMES: Record<QualificationKind, Text> = {
  'first-class-architect': { ja: '一級建築士', en: 'First-class architect' },
  'structural-architect': { ja: '構造設計一級建築士', en: 'Structural architect' },
  'building-inspector': { ja: '建築基準適合判定資格者', en: 'Building inspector' },
  'special-inspector': { ja: '特定建築基準適合判定資格者', en: 'Special inspector' },
  'structural-judge': { ja: '構造計算適合判定資格者', en: 'Structural judge' },
};

export const revisionName = (number: number, t: Translate): string => t(`第${number}版`, `Revision ${number}`);

export function directionName(direction: string | undefined, t: Translate): string {
  const axis = direction?.toUpperCase();
  return axis ? t(`${axis}方向`, axis) : t('X・Y方向', 'X and Y');
}

export function subjectName({ part, storey, direction, item }: Subject, t: Translate, bothWays = false): string {
  const axis = direction && directionName(bothWays ? undefined : direction, t);
  return [part, storey, axis, item].filter(Boolean).join(' / ') || t('全体', 'Whole design');
}

/** The options of a select, in the order of the names. */
export function optionsOf<Value extends string>(
  names: Record<Value, Text>,
  t: Translate,
): { value: Value; label: string }[] {
  return (Object.keys(names) as Value[]).map((value) => ({ value, label: t(names[value]) }));
}
