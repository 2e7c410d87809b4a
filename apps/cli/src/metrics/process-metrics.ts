import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { ANALYSIS_FAILURES, RUN_FAILURES } from '#review';
import { telemetry, VERSION } from '#runtime';
import { JOB_NAMES } from '#store';

const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60];

/** Each series starts at 0, or Prometheus would not see the first failure as an increase. */
function counter(
  registry: Registry,
  { name, help, label, values }: { name: string; help: string; label: string; values: readonly string[] },
): (value: string) => void {
  const metric = new Counter({ name, help, labelNames: [label], registers: [registry] });
  for (const value of values) metric.inc({ [label]: value }, 0);
  return (value) => {
    metric.inc({ [label]: value });
  };
}

function countFailures(registry: Registry): void {
  const jobs = counter(registry, {
    name: 'shinsa_job_failures_total',
    help: 'Attempts at a job that failed',
    label: 'job_name',
    values: JOB_NAMES,
  });
  const runs = counter(registry, {
    name: 'shinsa_run_failures_total',
    help: 'Runs that were given up, and so have no results',
    label: 'cause',
    values: RUN_FAILURES,
  });
  const analyses = counter(registry, {
    name: 'shinsa_analysis_failures_total',
    help: 'Analyses of a part that gave no answer',
    label: 'cause',
    values: ANALYSIS_FAILURES,
  });
  const rounds = counter(registry, {
    name: 'shinsa_seal_failures_total',
    help: 'Rounds in which the sealer refused to sign, or met an error',
    label: 'cause',
    values: ['refused', 'error'],
  });
  telemetry.on('jobFailed', jobs).on('runFailed', runs).on('analysisFailed', analyses).on('sealingFailed', rounds);
}

function timeRequests(registry: Registry): void {
  const durations = new Histogram({
    name: 'shinsa_http_request_duration_seconds',
    help: 'Time to answer a request, by route pattern',
    labelNames: ['method', 'route'],
    buckets: SECONDS,
    registers: [registry],
  });
  const answers = counter(registry, {
    name: 'shinsa_http_responses_total',
    help: 'Answers, by status',
    label: 'status',
    values: ['429', '500', '503'],
  });
  telemetry.on('requestAnswered', (method, route, status, seconds) => {
    durations.observe(route === undefined ? { method: 'other', route: 'unmatched' } : { method, route }, seconds);
    answers(String(status));
  });
}

/** What happens in this process from now on. No label takes its values from a caller. */
export function processMetrics(): Registry {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const release = { name: 'shinsa_build_info', help: 'The release', labelNames: ['version'], registers: [registry] };
  new Gauge(release).set({ version: VERSION }, 1);
  countFailures(registry);
  timeRequests(registry);
  return registry;
}
