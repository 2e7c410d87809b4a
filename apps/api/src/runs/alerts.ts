import { alertIdsOf, type AlertResults, type Run } from '#review';
import { resultsById, type Sql } from '#store';

export const alertResultsOf = (sql: Sql, run: Run): Promise<AlertResults> => resultsById(sql, run.id, alertIdsOf(run));
