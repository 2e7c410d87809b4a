import { List, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useT } from '../../language/language.js';
import { Section } from '../../ui/page.js';

const STEPS = [
  [
    { ja: '組織を登録する', en: 'Register the organisations' },
    {
      ja: '審査を始めるには、構造設計事務所と審査機関が少なくとも一つずつ必要です。',
      en: 'A review takes at least one design firm and one review body.',
    },
  ],
  [
    { ja: '利用者を招待する', en: 'Invite their members' },
    {
      ja: '組織のページで役割と資格を入力し、表示されたリンクを本人に渡します。資格のない審査担当者は、確認や適判の決定ができません。',
      en: "On an organisation's page, give the roles and qualifications, and hand over the link. A reviewer needs a qualification to decide a 確認 or 適判.",
    },
  ],
  [
    { ja: '審査機関と監督の範囲を設定する', en: 'Set policies and oversight' },
    {
      ja: '審査機関には審査期間と系列を、特定行政庁・指定権者には監督する審査機関を設定します。',
      en: 'Give each body its period and its group, and each authority the bodies that it oversees.',
    },
  ],
  [
    { ja: '管理者をもう一人招待する', en: 'Invite a second administrator' },
    {
      ja: '「システム管理」に招待しておくと、パスワードを忘れても互いに再設定できます。',
      en: "Invite them to システム管理, so that each can reset the other's password.",
    },
  ],
] as const;

export function FirstSteps(): ReactNode {
  const t = useT();
  return (
    <Section title={t('はじめに', 'First steps')}>
      <List type="ordered" size="sm" spacing="xs">
        {STEPS.map(([step, how]) => (
          <List.Item key={step.en} styles={{ itemWrapper: { display: 'inline' } }}>
            <b>{t(step)}</b>
            <Text size="sm" c="dimmed">
              {t(how)}
            </Text>
          </List.Item>
        ))}
      </List>
    </Section>
  );
}
