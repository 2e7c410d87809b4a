import type { ReactNode } from 'react';
import { byId } from '../api/client.js';
import { useGet } from '../api/queries.js';
import { Loaded } from '../ui/loaded.js';
import { RunTag } from '../ui/tags.js';
import type { ResultTools } from './result-tools.js';

/** A recorded run: its progress, and then its verdict and results. */
export function RunResults({ runId }: { runId: string; tools?: ResultTools }): ReactNode {
  return <Loaded query={useGet('get', '/runs/{id}', byId(runId))}>{(run) => <RunTag run={run} />}</Loaded>;
}
