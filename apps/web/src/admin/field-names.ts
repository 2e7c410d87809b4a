import type { Text } from '#calc';

/** The labels of the fields, by their names in the API, so that a fault is told by the label that was filled in. */
export const FIELDS = {
  name: { ja: '氏名', en: 'Name' },
  email: { ja: 'メールアドレス', en: 'Email address' },
  roles: { ja: '役割', en: 'Roles' },
  qualifications: { ja: '資格', en: 'Qualifications' },
  token: { ja: 'トークン', en: 'Token' },
  password: { ja: '新しいパスワード', en: 'New password' },
  newPassword: { ja: '新しいパスワード', en: 'New password' },
  currentPassword: { ja: '現在のパスワード', en: 'Current password' },
  bodyIds: { ja: '監督する審査機関', en: 'Bodies overseen' },
  buildingOfficial: { ja: '建築主事', en: 'Building official (建築主事)' },
  contractualDays: { ja: '契約上の審査期間', en: 'Contractual period' },
  needsConcurrence: { ja: '別の審査担当者の同意', en: "A second reviewer's concurrence" },
  needsAlertReasons: { ja: '警告ごとの理由', en: 'A reason for each alert' },
  group: { ja: '系列', en: 'Group' },
} as const satisfies Record<string, Text>;
