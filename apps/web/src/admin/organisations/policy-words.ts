import type { BodyPolicy } from '#kernel';
import type { Translate } from '../../language/language.js';
import { FIELDS } from '../field-names.js';

export function policyFacts(policy: BodyPolicy, t: Translate): [name: string, value: string][] {
  const days = policy.contractualDays;
  const needed = (is: boolean): string => (is ? t('必要', 'Needed') : t('不要', 'Not needed'));
  return [
    [t(FIELDS.buildingOfficial), policy.buildingOfficial ? t('該当する', 'Yes') : t('該当しない', 'No')],
    [t(FIELDS.contractualDays), days === null ? t('定めなし', 'None') : t(`${days} 日`, `${days} d`)],
    [t(FIELDS.needsConcurrence), needed(policy.needsConcurrence)],
    [t(FIELDS.needsAlertReasons), needed(policy.needsAlertReasons)],
    [t(FIELDS.group), policy.group ?? t('なし', 'None')],
  ];
}
