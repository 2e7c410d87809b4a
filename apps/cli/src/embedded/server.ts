import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { errorCode, PlainError } from '#runtime';
import { postgresPrograms } from './binaries.js';
import type { Cluster } from './cluster.js';
import { identityFor, pathForChild } from './identity.js';
import { tryPort } from './ports.js';
import { startProgram, tieToOurLife, type Program } from './program.js';

export const DATABASE = 'shinsa';

export interface Server extends Program {
  readonly port: number;
}

export async function administer(url: string, statement: string): Promise<void> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 }).on('error', () => undefined);
  try {
    await client.connect();
    await client.query(statement);
  } finally {
    await client.end();
  }
}

/** Waits for as long as the server lives: recovery after a crash takes the time that it takes. */
async function becomesReady({ child }: Program, url: string): Promise<boolean> {
  while (child.pid !== undefined && child.exitCode === null && child.signalCode === null) {
    try {
      await administer(url, `CREATE DATABASE ${DATABASE}`);
      return true;
    } catch (error) {
      if (errorCode(error) === '42P04') return true;
      if (errorCode(error) === '28P01') {
        child.kill('SIGINT');
        throw new PlainError({
          ja: 'データフォルダーの postgres-password がデータベースと一致しません。',
          en: 'The file postgres-password in the data folder does not belong to its database.',
        });
      }
      await sleep(50);
    }
  }
  return false;
}

/** Starts a real PostgreSQL on loopback, with a password, on any free port unless one is given. */
export async function startServer(cluster: Cluster, onPort?: number): Promise<Server> {
  const identity = await identityFor(cluster.path);
  const programs = await postgresPrograms(identity);
  if (existsSync(cluster.path)) await cluster.stopLeftover();
  else await cluster.initialise(programs, identity);

  // Another process can take the port first, and a killed server's children need a moment to go.
  for (let attempt = 1; ; attempt++) {
    const port = onPort ?? (await tryPort(0, '127.0.0.1'));
    const adminUrl = await cluster.url(port, 'postgres');
    const options = [cluster.marker, `port=${port}`, 'listen_addresses=127.0.0.1', 'unix_socket_directories='];
    const args = ['-D', pathForChild(cluster.path, identity), ...options.flatMap((option) => ['-c', option])];
    const server = startProgram(join(programs, 'postgres'), args, cluster.path, identity);
    tieToOurLife(server);
    if (await becomesReady(server, adminUrl)) return { ...server, port };
    await server.ended;
    if (attempt === 5) {
      throw new PlainError({
        ja: 'PostgreSQL を起動できませんでした。',
        en: `PostgreSQL did not start.\n${server.output()}`,
      });
    }
    await sleep(500);
  }
}
