import type { ReactNode } from 'react';
import type { ClauseResult, Design } from '#calc';
import { useT } from '../language/language.js';
import { Empty } from '../ui/loaded.js';

/** `results` holds at least every result of `PLOTTED_CLAUSES`. */
export function Plots(_props: { design: Design; results: readonly ClauseResult[] }): ReactNode {
  return <Empty>{useT()('図にできる結果がありません。', 'There are no results to plot.')}</Empty>;
}
