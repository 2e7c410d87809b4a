import { ActionIcon, Code, Text, Tooltip } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Actor } from '../api/types.js';
import { showInstant } from '../language/figures.js';
import { QUALIFICATION_NAMES } from '../language/labels.js';
import { useT, type Translate } from '../language/language.js';

/** As many digits of a digest as a notice asks its reader to compare. */
const SHORT_HASH = 12;

export function When({ at }: { at: string }): ReactNode {
  return (
    <time dateTime={at} title={useT()('日本時間', 'Japan time')} className="nowrap">
      {showInstant(at)}
    </time>
  );
}

export function CopyIcon({ text }: { text: string }): ReactNode {
  const t = useT();
  const { copy, copied, error } = useClipboard();
  const label = copied ? t('コピーしました', 'Copied') : t('コピー', 'Copy');
  return (
    <Tooltip
      label={error ? t('コピーできません。選択してコピーしてください。', 'Select it and copy it yourself.') : label}
    >
      <ActionIcon
        variant="subtle"
        size={24}
        aria-label={label}
        style={{ verticalAlign: 'middle' }}
        onClick={() => {
          copy(text);
        }}
      >
        {copied ? <IconCheck size={14} /> : <IconCopy size={14} />}
      </ActionIcon>
    </Tooltip>
  );
}

export function Hash({ value }: { value: string }): ReactNode {
  return (
    <span className="nowrap">
      <Code title={value}>{value.slice(0, SHORT_HASH)}</Code>
      <CopyIcon text={value} />
    </span>
  );
}

export const actorName = (actor: Actor, t: Translate): string =>
  actor.kind === 'person' ? actor.name : t('システム', 'System');

/** With the organisation and the qualifications as they stood. */
export function Who({ actor }: { actor: Actor }): ReactNode {
  const t = useT();
  if (actor.kind !== 'person') return actorName(actor, t);
  const held = actor.qualifications.map(({ kind, number }) => `${t(QUALIFICATION_NAMES[kind])} ${number}`);
  return (
    <>
      {actor.name}{' '}
      <Text span size="xs" c="dimmed">
        {[actor.organisation.name, ...held].join(' · ')}
      </Text>
    </>
  );
}
