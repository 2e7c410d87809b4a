import { Button, Checkbox, CloseButton, Group, Input, NativeSelect, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Text } from '#calc';
import { QUALIFICATION_KINDS, type OrganisationKind, type QualificationKind, type Role } from '#kernel';
import { ROLES_OFFERED } from '#people';
import { optionsOf, QUALIFICATION_NAMES, ROLE_NAMES } from '../../language/labels.js';
import { useT, type Translate } from '../../language/language.js';
import { FIELDS } from '../field-names.js';
import type { Member } from './queries.js';

export type Profile = Pick<Member, 'name' | 'roles' | 'qualifications'>;

const DUTIES: Record<Role, Text> = {
  designer: { ja: '版の登録、申請、指摘への回答', en: 'Records revisions, files them and answers findings' },
  reviewer: { ja: '受理、指摘、確認記録、決定', en: 'Accepts filings, raises findings, attests and decides' },
  clerk: { ja: '閲覧、受理、担当者の指定', en: 'Reads, accepts and assigns filings' },
  auditor: { ja: '監督する審査機関の記録の閲覧と検証', en: 'Reads and verifies the records of the bodies overseen' },
  admin: { ja: 'すべての組織と利用者の管理', en: 'Manages every organisation and member' },
};

/** The qualification that the organisation's work turns on, which is offered first. */
const NEEDED: Partial<Record<OrganisationKind, Text & { kind: QualificationKind }>> = {
  firm: {
    kind: 'structural-architect',
    ja: '法適合確認には、構造設計一級建築士の資格が必要です。',
    en: 'Only a structural architect signs a design off.',
  },
  'confirmation-body': {
    kind: 'building-inspector',
    ja: '確認の決定には、建築基準適合判定資格者または特定建築基準適合判定資格者の資格が必要です。',
    en: 'Only a building inspector or a special inspector decides a 確認.',
  },
  'judgement-body': {
    kind: 'structural-judge',
    ja: '適判の決定には、構造計算適合判定資格者の資格が必要です。',
    en: 'Only a structural judge decides a 適判.',
  },
};

export const profileOf = ({ name, roles, qualifications }: Profile): Profile => ({ name, roles, qualifications });

export const lackIn = ({ roles }: Profile, t: Translate): string | false =>
  roles.length === 0 && t('役割を一つ以上選んでください。', 'Choose at least one role.');

interface Props<Value> {
  readonly kind: OrganisationKind;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

function Qualifications({ kind, value, onChange }: Props<Profile['qualifications']>): ReactNode {
  const t = useT();
  const needed = NEEDED[kind];
  const next = [needed?.kind, ...QUALIFICATION_KINDS].find((one) => one && !value.some((held) => held.kind === one));
  const caution = t('資格者証で確かめてから入力してください。', 'Check each against its certificate.');
  return (
    <Input.Wrapper
      role="group"
      aria-label={t(FIELDS.qualifications)}
      label={t(FIELDS.qualifications)}
      labelElement="div"
      description={`${needed ? t(needed) : ''}${t('', ' ')}${caution}`}
    >
      <Stack gap="xs" mt={6} align="flex-start">
        {value.map((held, index) => (
          <Group key={index} gap={6} w="100%">
            <NativeSelect
              aria-label={t(`資格 ${index + 1}`, `Qualification ${index + 1}`)}
              flex="1 1 15rem"
              data={optionsOf(QUALIFICATION_NAMES, t)}
              value={held.kind}
              onChange={(event) => {
                onChange(value.with(index, { ...held, kind: event.currentTarget.value as QualificationKind }));
              }}
            />
            <TextInput
              aria-label={t(`登録番号 ${index + 1}`, `Register number ${index + 1}`)}
              placeholder={t('登録番号', 'Register number')}
              flex="1 1 9rem"
              required
              value={held.number}
              onChange={(event) => {
                onChange(value.with(index, { ...held, number: event.currentTarget.value }));
              }}
            />
            <CloseButton
              aria-label={t(`資格 ${index + 1} を削除`, `Remove qualification ${index + 1}`)}
              onClick={() => {
                onChange(value.toSpliced(index, 1));
              }}
            />
          </Group>
        ))}
        {next && (
          <Button
            variant="default"
            size="xs"
            onClick={() => {
              onChange([...value, { kind: next, number: '' }]);
            }}
          >
            {t('資格を追加', 'Add a qualification')}
          </Button>
        )}
      </Stack>
    </Input.Wrapper>
  );
}

/** `children` stand after the name. */
export function ProfileFields({
  kind,
  value,
  onChange,
  children,
}: Props<Profile> & { children?: ReactNode }): ReactNode {
  const t = useT();
  const offered = ROLES_OFFERED[kind];
  return (
    <>
      <TextInput
        label={t(FIELDS.name)}
        required
        withAsterisk={false}
        autoComplete="off"
        data-autofocus
        value={value.name}
        onChange={(event) => {
          onChange({ ...value, name: event.currentTarget.value });
        }}
      />
      {children}
      <Checkbox.Group
        label={t(FIELDS.roles)}
        value={value.roles}
        onChange={(chosen) => {
          onChange({ ...value, roles: offered.filter((role) => chosen.includes(role)) });
        }}
      >
        <Stack gap="xs" mt={6}>
          {offered.map((role) => (
            <Checkbox key={role} value={role} label={t(ROLE_NAMES[role])} description={t(DUTIES[role])} />
          ))}
        </Stack>
      </Checkbox.Group>
      <Qualifications
        kind={kind}
        value={value.qualifications}
        onChange={(qualifications) => {
          onChange({ ...value, qualifications });
        }}
      />
    </>
  );
}
