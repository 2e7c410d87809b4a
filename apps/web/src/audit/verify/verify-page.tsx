import { Code, List, Stack, Text, Title } from '@mantine/core';
import { use, useState, type ReactNode } from 'react';
import { ChosenFiles, FileDrop } from '../../files/file-drop.js';
import { useT } from '../../language/language.js';
import { MeContext } from '../../session/me.js';
import { PublicPage } from '../../shell/public-page.js';
import { Page, Section } from '../../ui/page.js';
import { useKeyField } from './key-field.js';
import { Verification } from './verification.js';

function Independently(): ReactNode {
  const t = useT();
  return (
    <Stack gap={6} mt="sm">
      <Title order={2} size="h3">
        {t('このサーバーを信用せずに検証するには', 'To verify without trusting this server')}
      </Title>
      <Text size="sm">
        {t(
          'このページのプログラムと鍵の初期値は、このサーバーが配信しています。運用者まで疑う場合は、次の手順で検証してください。',
          "This page's code, and the key that it starts with, come from this server. If you doubt its operator too, do this instead.",
        )}
      </Text>
      <List type="ordered" size="sm" spacing={4}>
        <List.Item>
          {t(
            '決定の当時に保管した鍵か、別の経路で確認した鍵を用意します。',
            'Take the key that you kept on the day of the decision, or had confirmed another way.',
          )}
        </List.Item>
        <List.Item>
          {t(
            '別に入手した Shinsa で次を実行します。サーバーにもネットワークにも接続しません。',
            'Run this with a copy of Shinsa from elsewhere. It needs no server and no network.',
          )}
          <br />
          <Code>shinsa verify bundle.zip --key &quot;{t('鍵', 'KEY')}&quot;</Code>
        </List.Item>
      </List>
    </Stack>
  );
}

export function VerifyPage(): ReactNode {
  const t = useT();
  const isSignedIn = use(MeContext) !== undefined;
  const [files, setFiles] = useState<File[]>([]);
  const verifierKey = useKeyField();
  const title = t('証跡の検証', 'Verify evidence');
  const content = (
    <Stack gap="sm">
      <Text size="sm">
        {t(
          '決定の証跡が改変されていないことを確かめます。検証はこのブラウザーの中で行い、ファイルはどこにも送信しません。',
          "Checks that a decision's evidence bundle is unaltered. This happens in your browser, and the file is sent nowhere.",
        )}
      </Text>
      {verifierKey.field}
      <FileDrop
        label={t('証跡ファイル（zip）', 'Evidence bundle (zip)')}
        hint={t('ここにドロップするか、クリックして選択', 'Drop it here, or click to choose it')}
        onFiles={setFiles}
      />
      <ChosenFiles files={files} onChange={setFiles} />
      {/* Several are taken, so that a drop that is refused never leaves the last file's answer standing. */}
      {files.length > 1 ? (
        <Text>{t('検証するファイルを 1 つだけ残してください。', 'Leave only the one file to verify.')}</Text>
      ) : (
        files[0] && <Verification file={files[0]} verifierKey={verifierKey} />
      )}
      <Independently />
    </Stack>
  );
  return isSignedIn ? (
    <Stack maw={860} mx="auto">
      <Page title={title}>
        <Section>{content}</Section>
      </Page>
    </Stack>
  ) : (
    <PublicPage title={title} wide>
      {content}
    </PublicPage>
  );
}
