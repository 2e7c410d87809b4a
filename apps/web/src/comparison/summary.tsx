import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { showCount } from '../language/figures.js';
import { STATUS_NAMES } from '../language/labels.js';
import { useT } from '../language/language.js';
import { Facts, Section, TextLink } from '../ui/page.js';
import { STATUS_LOOKS, Tag } from '../ui/tags.js';
import type { Changes, Sides } from './changes.js';
import { KINDS, occurring } from './kinds.js';

/** All that changed and all that did not, counted by the server, however little of it is listed below. */
export function Summary({ changes, sides: { after } }: { changes: Changes; sides: Sides }): ReactNode {
  const t = useT();
  const { changedResults, unchangedResults, inputCount, files, models } = changes;
  const none = t('なし', 'None');
  const counted = (count: number): string => (count > 0 ? t(`${showCount(count)} 件`, showCount(count)) : none);
  const kinds = occurring(KINDS, changedResults).map(([kind, count]) => (
    <Tag key={kind} {...KINDS[kind]}>
      {t(KINDS[kind])} {counted(count)}
    </Tag>
  ));
  const kept = occurring(STATUS_NAMES, unchangedResults).map(([status, count]) => (
    <Tag key={status} {...STATUS_LOOKS[status]}>
      {t(STATUS_NAMES[status])} {counted(count)}
    </Tag>
  ));
  const sameFiles = after.files.filter(({ name }) => !files.some((file) => file.name === name)).length;
  const members = models.some(({ unreadable }) => unreadable)
    ? t('比較できないモデルがあります', 'A model could not be compared')
    : counted(models.reduce((sum, { memberCount }) => sum + memberCount, 0));
  return (
    <Section title={t('変更の概要', 'Summary of changes')}>
      <Facts
        items={[
          [t('変化した結果', 'Results changed'), kinds.length > 0 ? <Group gap={4}>{kinds}</Group> : none],
          [t('入力の変更', 'Inputs changed'), counted(inputCount)],
          [
            t('ファイルの変更', 'Files changed'),
            counted(files.length) +
              (sameFiles > 0 ? t(`（同一のファイル ${sameFiles} 件）`, ` (${sameFiles} the same)`) : ''),
          ],
          [t('モデルの部材の変更', 'Model members changed'), models.length > 0 && members],
          [
            t('判定・検定比が同じ結果', 'Same status and ratio'),
            <Group gap={4}>
              {kept.length > 0 ? kept : none}
              {Boolean(unchangedResults.fail) && (
                <TextLink to={`/revisions/${after.id}?status=fail`}>
                  {t('残っている不適合を見る', 'See the failures that remain')}
                </TextLink>
              )}
            </Group>,
          ],
        ]}
      />
    </Section>
  );
}
