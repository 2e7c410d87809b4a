import { Alert, Button, List, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Text as Wording } from '#calc';
import { Failure } from '../api/failure.js';
import type { Problem } from '../api/types.js';
import { useT, type Translate } from '../language/language.js';

type Fault = NonNullable<Problem['errors']>[number];

/** The labels of a form's fields, by their names in the request. */
export type FieldNames = Readonly<Partial<Record<string, Wording>>>;

export function placeOf({ path, file, line, sheet, cell }: Omit<Fault, 'message'>, t: Translate): string {
  const row = line !== undefined && t(`${line} 行目`, `line ${line}`);
  return [file, sheet, cell, row, path].filter(Boolean).join(' · ');
}

export function explain(error: unknown, t: Translate): string {
  if (!(error instanceof Failure)) return error instanceof Error ? error.message : String(error);
  if (error.problem?.code === 'not-signed-in') {
    return t(
      'ログインが切れていたため、実行されていません。もう一度お試しください。',
      'Your login had expired, so nothing was done. Try again.',
    );
  }
  if (error.problem && error.problem.code !== 'unavailable') return error.problem.detail;
  return t(
    'サーバーから応答がありません。入力した内容は残っています。少し待ってから、もう一度お試しください。',
    'The server is not answering. What you typed is still here. Try again shortly.',
  );
}

/** Says why a request failed, with each fault's place. It shows nothing without an error. */
export function FailureAlert({
  error,
  retry,
  fieldNames,
}: {
  error: unknown;
  retry?: () => unknown;
  fieldNames?: FieldNames;
}): ReactNode {
  const t = useT();
  if (!error) return null;
  const problem = error instanceof Failure ? error.problem : undefined;
  const labelOf = (fault: Fault): string => {
    const name = fieldNames?.[fault.path.replace(/[.[].*/, '')];
    return name ? t(name) : placeOf(fault, t);
  };
  const particulars = [
    ...(problem?.errors ?? []).map((fault) => [labelOf(fault), fault.message].filter(Boolean).join(': ')),
    ...(problem?.requirements ?? []).map(({ message }) => message),
  ];
  return (
    <Alert color="red" icon={<IconAlertTriangle />} title={problem?.title ?? t('エラー', 'Error')}>
      <Text size="sm">{explain(error, t)}</Text>
      {particulars.length > 0 && (
        <List size="sm" mt={4}>
          {particulars.map((text, index) => (
            <List.Item key={index}>{text}</List.Item>
          ))}
        </List>
      )}
      {problem?.status === 500 && <Text size="xs">requestId: {problem.requestId}</Text>}
      {retry && (
        <Button mt="xs" size="xs" variant="default" onClick={retry}>
          {t('再試行', 'Try again')}
        </Button>
      )}
    </Alert>
  );
}
