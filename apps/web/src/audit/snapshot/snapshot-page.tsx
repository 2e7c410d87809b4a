import { Box } from '@mantine/core';
import { IconHistory } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { byId } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { KIND_NAMES } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { useAddress, usePathPart } from '../../ui/address.js';
import { Empty, Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { instantIn, showSecond } from './japan-time.js';
import { MomentForm } from './moment-form.js';
import classes from './snapshot.module.css';
import { StateThen } from './state-then.js';

function Past({ id, at }: { id: string; at: string }): ReactNode {
  const t = useT();
  return (
    <Loaded query={useGet('get', '/reviews/{id}/snapshot', { params: { path: { id }, query: { at } } })}>
      {(snapshot) => (
        <div className={classes.past}>
          <div role="status" className={classes.heading}>
            <IconHistory size={18} aria-hidden />
            <b>
              {t(
                `過去の状態：${showSecond(snapshot.at)}（日本時間）`,
                `The past: as of ${showSecond(snapshot.at)} in Japan`,
              )}
            </b>
            <Link to={`/reviews/${id}`}>{t('現在の状態へ', 'To the present')}</Link>
          </div>
          <Box p="xs">
            <StateThen {...snapshot} />
          </Box>
        </div>
      )}
    </Loaded>
  );
}

export function SnapshotPage(): ReactNode {
  const t = useT();
  const id = usePathPart();
  const at = instantIn(useAddress().get('at'));
  return (
    <Loaded query={useGet('get', '/reviews/{id}', byId(id))}>
      {({ projectName, kind, bodyName }) => (
        <Page
          title={t(`${projectName}（過去の状態）`, `${projectName}, as it stood`)}
          trail={[{ to: `/reviews/${id}`, label: t('現在の審査', 'The review now') }]}
          subtitle={`${t(KIND_NAMES[kind])} · ${bodyName}`}
          actions={<MomentForm key={at} at={at} />}
        >
          {at ? (
            <Past id={id} at={at} />
          ) : (
            <Empty>{t('表示する時点を指定してください。', 'Give the moment to show.')}</Empty>
          )}
        </Page>
      )}
    </Loaded>
  );
}
