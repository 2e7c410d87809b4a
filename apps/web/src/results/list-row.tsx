import { memo, type ReactNode } from 'react';
import { showRatio } from '#calc';
import { useT } from '../language/language.js';
import { StatusTag } from '../ui/tags.js';
import type { ResultTools } from './result-tools.js';
import classes from './results.module.css';
import type { Ticks } from './ticks.js';
import { lineSubject, resultsOf, type Line } from './twins.js';

/** The ratio that fills a bar. The limit is marked on the way. */
const FULL_BAR = 1.25;

interface Props extends Pick<ResultTools, 'marks'> {
  readonly row: Line;
  readonly ticks: Ticks | undefined;
}

export const RowCells = memo(function RowCells({ row, marks, ticks }: Props): ReactNode {
  const t = useT();
  const { status, alert, title, citation, ratio } = row;
  const subject = lineSubject(row, t);
  const results = resultsOf(row);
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
              checked={ticks.hasAny(results)}
              onChange={(event) => {
                ticks.set(results, event.currentTarget.checked);
              }}
            />
          </label>
        </div>
      )}
      <div role="gridcell" className={classes.names}>
        <div>
          <StatusTag status={status} alert={alert} />
          <b title={t(title)}>{t(title)}</b>
        </div>
        <div>
          <span>
            {subject} <small>{citation}</small>
          </span>
          {marks?.(results)}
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
