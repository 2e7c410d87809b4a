import { sha256 } from '#ledger';
import { createLog } from '#runtime';
import { auditStore, pagesOf, Store } from '#store';

// One audit of DATABASE_URL, as a line of JSON.

export interface AuditFigures {
  readonly events: number;
  readonly results: number;
  readonly ms: number;
  readonly cpuMs: number;
  readonly eventsPerS: number;
  readonly barePerS: number;
  readonly peakMB: number;
  readonly heldMB: number;
}

const store = new Store(process.env.DATABASE_URL ?? '', createLog('warn'));
const [cpuBefore, start] = [process.cpuUsage(), performance.now()];
const { events, results, findings } = await auditStore(store);
const [ms, { user, system }] = [Math.round(performance.now() - start), process.cpuUsage(cpuBefore)];
const peakMB = Math.round((process.resourceUsage().maxRSS * 1024) / 1e6);

// The least that any audit must do, under the same load: read each event and hash it.
const bareStart = performance.now();
await store.transaction(async (sql) => {
  for await (const page of pagesOf<{ body: string }>(sql, 'SELECT body FROM events'))
    for (const { body } of page) sha256(body);
});
const barePerS = Math.round((events / (performance.now() - bareStart)) * 1000);

// The resident size also counts garbage that V8 has not yet troubled to collect. This is what the audit really holds.
let held = 0;
const sampler = setInterval(() => {
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  held = Math.max(held, heapUsed + external);
}, 200);
await auditStore(store);
clearInterval(sampler);
await store.close();
if (findings.length > 0) throw new Error(JSON.stringify(findings.slice(0, 3)));
const figures: AuditFigures = {
  events,
  results,
  ms,
  cpuMs: Math.round((user + system) / 1000),
  eventsPerS: Math.round((events / ms) * 1000),
  barePerS,
  peakMB,
  heldMB: Math.round(held / 1e6),
};
console.log(JSON.stringify(figures));
