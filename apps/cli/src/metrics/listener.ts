import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { errorCode, PlainError, type Log, type Settings } from '#runtime';
import type { Store } from '#store';

export interface MetricsListener {
  readonly port: number;
  readonly close: () => void;
}

/** Serves `/metrics` with no login, on a port of its own that no proxy need know. Undefined unless one is set. */
export async function serveMetrics(settings: Settings, store: Store, log: Log): Promise<MetricsListener | undefined> {
  const { SHINSA_METRICS_HOST: host, SHINSA_METRICS_PORT: asked } = settings;
  if (asked === undefined) return undefined;
  const { storeMetrics } = await import('./store-metrics.js');
  const own = (await import('./process-metrics.js')).processMetrics();
  const scrape = async (): Promise<string> =>
    `${await (await storeMetrics(store, log)).metrics()}\n${await own.metrics()}`;

  const server = createServer(({ method, url }, response) => {
    if (method !== 'GET' || url?.split('?')[0] !== '/metrics') {
      response.writeHead(404).end();
      return;
    }
    scrape().then(
      (text) => response.writeHead(200, { 'content-type': own.contentType }).end(text),
      (err: unknown) => {
        log.error({ err }, 'a scrape failed');
        response.writeHead(500).end();
      },
    );
  });
  await once(server.listen(asked, host), 'listening').catch((error: unknown) => {
    const cause = errorCode(error) ?? '?';
    throw new PlainError({
      ja: `メトリクスを ${host} のポート ${asked} で公開できません（${cause}）。SHINSA_METRICS_PORT には、プロセスごとに別のポートを指定してください。`,
      en: `Cannot serve metrics on ${host}, port ${asked} (${cause}). Each process needs a SHINSA_METRICS_PORT of its own.`,
    });
  });
  const { address, port } = server.address() as AddressInfo;
  log.info({ address, port }, 'metrics are served');
  const close = (): void => {
    server.close().closeAllConnections();
  };
  return { port, close };
}
