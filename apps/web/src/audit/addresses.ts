export const resultAddress = (revisionId: string, runId: string, resultId?: string): string =>
  `/revisions/${revisionId}?${new URLSearchParams({ run: runId, ...(resultId && { result: resultId }) })}`;
