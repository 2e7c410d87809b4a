import { Gauge, Registry } from 'prom-client';
import { withDeadline, type Log } from '#runtime';
import { JOB_NAMES, readBacklog, type Store } from '#store';

/** Well within Prometheus's usual 10 s. */
const PATIENCE_MS = 3000;

/** Read afresh for each scrape. While the database does not answer, its figures are left out rather than stale. */
export async function storeMetrics(store: Store, log: Log): Promise<Registry> {
  const registry = new Registry();
  const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
    new Gauge({ name, help, labelNames, registers: [registry] });
  const backlog = await withDeadline(PATIENCE_MS, 'The database', readBacklog(store.pool)).catch((err: unknown) => {
    log.warn({ err }, "the store's metrics could not be read");
  });
  gauge('shinsa_database_up', 'Whether the database answered this scrape').set(backlog ? 1 : 0);
  if (!backlog) return registry;

  // Prometheus keeps the label `job` for itself.
  const depth = gauge('shinsa_queue_depth', 'Jobs that wait or run', 'job_name');
  const age = gauge('shinsa_queue_oldest_age_seconds', 'How long the oldest of them has been owed', 'job_name');
  for (const name of JOB_NAMES) {
    const { count = 0, seconds = 0 } = backlog.jobs.find(({ job }) => job === name) ?? {};
    depth.labels(name).set(count);
    age.labels(name).set(seconds);
  }
  gauge('shinsa_unsealed_events', 'Events that no signed checkpoint covers').set(backlog.unsealed.count);
  gauge('shinsa_seal_lag_seconds', 'The age of the oldest of them').set(backlog.unsealed.seconds);
  return registry;
}
