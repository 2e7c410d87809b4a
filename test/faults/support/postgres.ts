import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { Cluster } from '../../../apps/cli/src/embedded/cluster.js';
import { DATABASE, startServer } from '../../../apps/cli/src/embedded/server.js';

const SHUTDOWN = { fast: 'SIGINT', immediate: 'SIGQUIT' };

function signal(pids, name) {
  for (const pid of pids) {
    try {
      process.kill(pid, name);
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
}

/** A PostgreSQL of its own, with fsync on, that keeps its address across restarts. */
export async function newPostgres() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'shinsa-test-')));
  const cluster = new Cluster(folder);
  let server = await startServer(cluster);
  let frozen = [];
  const postgres = {
    url: await cluster.url(server.port, DATABASE),
    async connect() {
      const client = new pg.Client(postgres.url).on('error', () => undefined);
      await client.connect();
      return client;
    },
    async stop(mode = 'fast') {
      postgres.thaw();
      server.child.kill(SHUTDOWN[mode]);
      await server.ended;
    },
    async start() {
      if (server.child.exitCode !== null) server = await startServer(cluster, server.port);
    },
    /** Its port and connections stay open, and nothing answers. */
    async freeze() {
      const client = await postgres.connect();
      signal((frozen = [server.child.pid]), 'SIGSTOP');
      const { rows } = await client.query('SELECT pid FROM pg_stat_activity WHERE pid <> pg_backend_pid()');
      frozen.push(...rows.map(({ pid }) => pid));
      signal(frozen, 'SIGSTOP');
      client.connection.stream.destroy();
    },
    thaw: () => signal(frozen.splice(0), 'SIGCONT'),
    async remove() {
      await postgres.stop('immediate');
      rmSync(folder, { recursive: true });
    },
  };
  return postgres;
}
