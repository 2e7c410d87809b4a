import { Grid, Stack, Text } from '@mantine/core';
import { useCounter } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { ORGANISATION_KIND_NAMES } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { useMe } from '../../session/me.js';
import { Facts, Page, Section } from '../../ui/page.js';
import { FIELDS } from '../field-names.js';
import { showQualifications, showRoles } from '../profile.js';
import { ApiTokens } from './api-tokens.js';
import { PasswordChange } from './password-change.js';

export function AccountPage(): ReactNode {
  const t = useT();
  const { name, email, organisation, roles, qualifications } = useMe();
  const [changes, { increment }] = useCounter();
  return (
    <Page title={t('アカウント', 'Account')}>
      <Grid>
        <Grid.Col span={{ base: 12, md: 7, lg: 8 }}>
          <Stack gap="md">
            <Section title={t('登録内容', 'Who you are')}>
              <Facts
                items={[
                  [t(FIELDS.name), name],
                  [t(FIELDS.email), email],
                  [t('組織', 'Organisation'), organisation.name],
                  [t('組織の種別', 'Kind'), t(ORGANISATION_KIND_NAMES[organisation.kind])],
                  [t(FIELDS.roles), showRoles(roles, t)],
                  [t(FIELDS.qualifications), showQualifications(qualifications, t)],
                ]}
              />
              <Text size="xs" c="dimmed" mt="sm">
                {t(
                  '氏名、役割、資格は、操作のたびに記録に残ります。変更は管理者が行います。',
                  'Your name, roles and qualifications go on record with all that you do. An administrator changes them.',
                )}
              </Text>
            </Section>
            <ApiTokens />
          </Stack>
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 5, lg: 4 }}>
          <Section title={t('パスワードの変更', 'Change your password')}>
            <PasswordChange key={changes} onChanged={increment} />
          </Section>
        </Grid.Col>
      </Grid>
    </Page>
  );
}
