import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import type pg from 'pg';
import { packagePath } from '#runtime';

/** The little that is used of it. Its own types are not there until it is installed. */
export interface EmmettStore {
  readonly schema: { migrate(): Promise<unknown> };
  appendToStream(stream: string, events: object[], options: { expectedStreamVersion: bigint }): Promise<unknown>;
}

interface Emmett {
  getPostgreSQLEventStore(url: string, options: { connectionOptions: { pool: pg.Pool } }): EmmettStore;
}

/** Installs the peers into their own folder on first use, so that nothing else depends on them. */
export async function openEmmett(url: string, pool: pg.Pool): Promise<EmmettStore> {
  const peers = (...path: string[]): string => packagePath('bench', 'peers', ...path);
  if (!existsSync(peers('node_modules', '.package-lock.json'))) {
    execSync('npm ci --prefix . --ignore-scripts --no-audit --loglevel=error', {
      cwd: peers(),
      stdio: ['ignore', 2, 2],
    });
  }
  const emmett = createRequire(peers('package.json'))('@event-driven-io/emmett-postgresql') as Emmett;
  const store = emmett.getPostgreSQLEventStore(url, { connectionOptions: { pool } });
  await store.schema.migrate();
  return store;
}
