import { Radio, Stack, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Text as Wording } from '#calc';
import type { OrganisationKind } from '#kernel';
import { BODY_KINDS } from '#people';
import { answer, api } from '../../api/client.js';
import { useCommand } from '../../api/queries.js';
import { optionsOf, ORGANISATION_KIND_NAMES } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { CommandDialog } from '../../ui/command-form.js';
import { AlertReasonsField } from './alert-reasons-field.js';
import { folded } from './directory.js';
import type { Organisation } from './queries.js';

type Kind = Exclude<OrganisationKind, 'operator'>;

const NAME = { ja: '名称', en: 'Name' };
const WORK: Record<Kind, Wording> = {
  firm: { ja: '設計を登録し、審査を申請します。', en: 'Records designs and files them for review.' },
  'confirmation-body': { ja: '建築確認の構造審査を行います。', en: 'Reviews the structural part of 確認.' },
  'judgement-body': { ja: '構造計算適合性判定を行います。', en: 'Judges structural calculations (適判).' },
  authority: { ja: '監督する審査機関の記録を監査します。', en: 'Audits the bodies that it oversees.' },
};

export function RegisterDialog({ all, onClose }: { all: readonly Organisation[]; onClose: () => void }): ReactNode {
  const t = useT();
  const navigate = useNavigate();
  const [name, setName] = useInputState('');
  const [kind, setKind] = useState<Kind>();
  const [asksReasons, setAsksReasons] = useInputState(true);
  const isBody = BODY_KINDS.some((bodyKind) => bodyKind === kind);
  const needsAlertReasons = isBody && asksReasons;
  const command = useCommand(
    (chosen: Kind) => answer(api.POST('/organisations', { body: { kind: chosen, name, needsAlertReasons } })),
    ({ id }) => navigate(`/organisations/${id}`),
  );
  const mutate = (): void => {
    if (kind) command.mutate(kind);
  };
  const isTaken = all.some((other) => other.kind === kind && folded(other.name) === folded(name));
  return (
    <CommandDialog
      title={t('組織の登録', 'Register an organisation')}
      command={{ ...command, mutate }}
      submit={t('登録', 'Register')}
      blocked={!kind && t('種別を選んでください。', 'Choose its kind.')}
      fieldNames={{ name: NAME }}
      onClose={onClose}
    >
      <TextInput label={t(NAME)} required withAsterisk={false} data-autofocus value={name} onChange={setName} />
      <Radio.Group label={t('種別', 'Kind')} value={kind ?? null} onChange={setKind}>
        <Stack gap="xs" mt={6}>
          {optionsOf(WORK, t).map(({ value, label }) => (
            <Radio key={value} value={value} label={t(ORGANISATION_KIND_NAMES[value])} description={label} />
          ))}
        </Stack>
      </Radio.Group>
      {isBody && <AlertReasonsField checked={asksReasons} onChange={setAsksReasons} />}
      <Text size="sm" role="status" c={isTaken ? 'var(--lacking)' : undefined}>
        {isTaken &&
          t('同じ名称と種別の組織が、既に登録されています。', 'One of this name and kind is registered already. ')}
        {t(
          '名称と種別は後から変更できず、組織は削除できません。正式な名称を入力してください。',
          'Neither can be changed later, and an organisation is never deleted. Give its official name.',
        )}
      </Text>
    </CommandDialog>
  );
}
