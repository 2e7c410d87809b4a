import { errorMessage, type Log } from '#runtime';
import type { Cluster } from './cluster.js';
import { administer, DATABASE, startServer, type Server } from './server.js';

/** A server that dies more often than this has a cause that a restart does not remove. */
const MOST_RESTARTS = 5;
const WITHIN_MS = 600_000;

export interface EmbeddedPostgres {
  readonly url: string;
  /** Resolves, with its last output, if the server has ended and is not started again. */
  readonly lost: Promise<string>;
  /** Drops the database and makes it again, empty. */
  wipe(): Promise<void>;
  stop(): Promise<void>;
}

/** Starts PostgreSQL, and starts it again at the same address if it dies. The caller must hold the folder's lock. */
export async function startPostgres(cluster: Cluster, log?: Log): Promise<EmbeddedPostgres> {
  const first = await startServer(cluster);
  const adminUrl = await cluster.url(first.port, 'postgres');
  let current: Promise<Server> = Promise.resolve(first);
  let asked = false;

  async function keepRunning(giveUp: (output: string) => void): Promise<void> {
    for (let deaths: number[] = []; ;) {
      const server = await current;
      await server.ended;
      if (asked) return;
      const now = performance.now();
      deaths = [...deaths.filter((time) => now - time < WITHIN_MS), now];
      if (deaths.length > MOST_RESTARTS) {
        giveUp(server.output());
        return;
      }
      // Not its output, which can quote rows.
      const { exitCode, signalCode } = server.child;
      log?.error({ exitCode, signal: signalCode }, 'PostgreSQL stopped unexpectedly, and is started again');
      current = startServer(cluster, first.port);
      await current;
      log?.info('PostgreSQL runs again');
    }
  }

  return {
    url: await cluster.url(first.port, DATABASE),
    lost: new Promise((resolve) => {
      keepRunning(resolve).catch((error: unknown) => {
        resolve(errorMessage(error));
      });
    }),
    async wipe() {
      await administer(adminUrl, `DROP DATABASE ${DATABASE} WITH (FORCE)`);
      await administer(adminUrl, `CREATE DATABASE ${DATABASE}`);
    },
    async stop() {
      asked = true;
      const server = await current.catch(() => undefined);
      server?.child.kill('SIGINT');
      await server?.ended;
    },
  };
}
