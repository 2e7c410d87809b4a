import { Drawer, Stack, Text } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { useMemo, type ReactNode } from 'react';
import type { ClauseResult, Design } from '#calc';
import { useT } from '../language/language.js';
import { useAddress } from '../ui/address.js';
import { Empty, Loaded } from '../ui/loaded.js';
import { Extent, Filters, useFilter } from './filters.js';
import { OpenResult } from './open-result.js';
import type { Reading } from './queries.js';
import { ResultBody } from './result-body.js';
import { ResultList } from './result-list.js';
import type { CitedRow, ResultTools } from './result-tools.js';
import classes from './results.module.css';
import { filtered, needsDesign, ranked, type Counts } from './selection.js';
import { TickBar, useTicks } from './ticks.js';
import { joinTwins } from './twins.js';

/** The narrowest container that holds the list and a result side by side. */
const WIDE_PX = 860;
/** Beneath a dialog that one of the open result's buttons brings up. */
const DRAWER_LAYER = 190;

interface Props {
  readonly counts: Counts;
  /** All of them, in the run's order. */
  readonly rows: readonly CitedRow[];
  readonly design: Reading<Design>;
  /** Finds the whole of a result, and shows it with `show`. */
  readonly whole: (row: CitedRow, show: (result: ClauseResult) => ReactNode) => ReactNode;
  readonly hasFiles?: boolean;
  readonly tools?: ResultTools;
}

/** The filter, the list, and the open result beside it or in a drawer. */
export function ResultBrowser({ counts, rows, design, whole, hasFiles = false, tools }: Props): ReactNode {
  const t = useT();
  const address = useAddress();
  const filter = useFilter();
  const ticks = useTicks();
  const { ref, width } = useElementSize<HTMLDivElement>();
  const isWide = width >= WIDE_PX;

  const byId = useMemo(() => new Map(rows.map((row) => [row.id, row])), [rows]);
  const inOrder = useMemo(() => ranked(rows), [rows]);
  const places = needsDesign(filter) ? design.data : undefined;
  const shown = useMemo(() => filtered(inOrder, filter, places), [inOrder, filter, places]);
  const lines = useMemo(() => joinTwins(shown), [shown]);

  const asked = address.get('result');
  const listed = asked === undefined ? undefined : lines.find(({ id, twin }) => id === asked || twin?.id === asked);
  const first = isWide ? lines[0] : undefined;
  const open = asked === undefined ? first : (listed ?? byId.get(asked));
  const detail = open && (
    <OpenResult key={open.id} row={open} tools={tools} isListed={lines.includes(open)}>
      {whole(open, (result) => (
        <ResultBody result={result} hasFiles={hasFiles} design={design.data} rowOf={(id) => byId.get(id)} />
      ))}
    </OpenResult>
  );
  const listing = (): ReactNode => (
    <>
      <Extent counts={counts} total={rows.length} shown={shown} pairs={shown.length - lines.length} />
      {tools?.onTicked && <TickBar ticks={ticks} shown={shown} onTicked={tools.onTicked} />}
      {asked !== undefined && !open && (
        <Text role="alert" size="sm" c="var(--lacking)">
          {t(
            '指定された結果は、この計算にはありません。',
            'This calculation has no result with the id in the address.',
          )}
        </Text>
      )}
      <div className={classes.panes} data-wide={isWide || undefined}>
        {shown.length === 0 ? (
          <Empty>{t('絞り込みの条件に合う結果はありません。', 'No result matches the filter.')}</Empty>
        ) : (
          <ResultList
            key={JSON.stringify(filter)}
            rows={lines}
            openId={open?.id}
            opensOnMove={isWide}
            onOpen={(id) => {
              address.set({ result: id }, isWide ? undefined : 'step');
            }}
            marks={tools?.marks}
            ticks={tools?.onTicked && ticks}
          />
        )}
        {isWide && detail && (
          <section
            key={open.id}
            className={classes.detail}
            tabIndex={0}
            aria-label={t('結果の詳細', 'The open result')}
          >
            {detail}
          </section>
        )}
      </div>
    </>
  );

  return (
    <Stack ref={ref} gap={6}>
      <Filters rows={rows} />
      {/* Without the design, a filter by storey or direction would miss the members. */}
      <Loaded<unknown> query={needsDesign(filter) ? design : { ...design, data: true, error: null }}>{listing}</Loaded>
      <Drawer
        opened={width > 0 && !isWide && open !== undefined}
        onClose={() => {
          address.set({ result: null });
        }}
        position="right"
        size="lg"
        zIndex={DRAWER_LAYER}
        title={t('結果の詳細', 'The open result')}
        closeButtonProps={{ 'aria-label': t('閉じる', 'Close') }}
      >
        {!isWide && detail}
      </Drawer>
    </Stack>
  );
}
