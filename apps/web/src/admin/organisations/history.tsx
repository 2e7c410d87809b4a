import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useT } from '../../language/language.js';
import { ListTable } from '../../ui/list-table.js';
import { Loaded } from '../../ui/loaded.js';
import { Hash, When, Who } from '../../ui/record.js';
import { useEvents, type Organisation } from './queries.js';
import { storyOf } from './story.js';

export function History({ id, all }: { id: string; all: readonly Organisation[] }): ReactNode {
  const t = useT();
  return (
    <Loaded query={useEvents(id)}>
      {(events) => (
        <ListTable
          rows={storyOf(events, all, t)}
          keyOf={({ event }) => event.hash}
          empty={t('履歴はありません。', 'There is no history.')}
          columns={[
            {
              title: t('内容', 'What'),
              cell: ({ words: [headline, ...details] }) => (
                <>
                  {headline}
                  <Text size="xs" c="dimmed" className="prose">
                    {details.join('\n')}
                  </Text>
                </>
              ),
            },
            {
              title: t('操作者', 'Who'),
              // No worker writes to an organisation.
              cell: ({ event: { actor } }) =>
                actor.kind === 'person' ? <Who actor={actor} /> : t('サーバーのコマンド', "The server's command line"),
            },
            { title: t('日時', 'When'), cell: ({ event }) => <When at={event.at} /> },
            { title: t('ハッシュ', 'Hash'), cell: ({ event }) => <Hash value={event.hash} /> },
          ]}
        />
      )}
    </Loaded>
  );
}
