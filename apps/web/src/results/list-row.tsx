import { memo, type ReactNode } from 'react';
import { showRatio } from '#calc';
import { subjectName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { StatusTag } from '../ui/tags.js';
import type { CitedRow, ResultTools } from './result-tools.js';
import classes from './results.module.css';
import type { Ticks } from './ticks.js';

/** The ratio that fills a bar. The limit is marked on the way. */
const FULL_BAR = 1.25;

interface Props extends Pick<ResultTools, 'marks'> {
  readonly row: CitedRow;
  readonly ticks: Ticks | undefined;
}

export const RowCells = memo(function RowCells({ row, marks, ticks }: Props): ReactNode {
  const t = useT();
  const { id, status, title, citation, ratio } = row;
  const subject = subjectName(row.subject, t);
  return (
    <>
      {ticks && (
        <div
          role="gridcell"
          className={classes.tick}
          onClick={(event) => {
            event.stopPropagation();
          }}
        >
          <label>
            <input
              type="checkbox"
              tabIndex={-1}
              aria-label={t(`${title.ja}（${subject}）を選択`, `Tick ${title.en} (${subject})`)}
              checked={ticks.ids.has(id)}
              onChange={(event) => {
                ticks.set([row], event.currentTarget.checked);
              }}
            />
          </label>
        </div>
      )}
      <div role="gridcell" className={classes.names}>
        <div>
          <StatusTag status={status} />
          <b title={t(title)}>{t(title)}</b>
        </div>
        <div>
          <span>
            {subject} <small>{citation}</small>
          </span>
          {marks?.(row)}
        </div>
      </div>
      <div role="gridcell" className={classes.ratio} data-status={status}>
        {ratio !== undefined && (
          <>
            {showRatio(ratio)}
            <span style={{ backgroundSize: `${Math.max(0, Math.min(100, (100 * ratio) / FULL_BAR))}% 100%` }} />
          </>
        )}
      </div>
    </>
  );
});
