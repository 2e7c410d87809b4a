import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import pg from 'pg';
import { createLog, packagePath } from '#runtime';
import { migrate, Store } from '#store';
import { Cluster } from '../../apps/cli/src/embedded/cluster.js';
import { startPostgres } from '../../apps/cli/src/embedded/postgres.js';

export const log = createLog('error');
export const programPath = (name: string): string => packagePath('dist', 'bench', 'programs', `${name}.js`);

/** What a program prints, which has a process of its own for the sake of its peak memory. */
export async function figuresFrom<Figures>(
  program: string,
  args: string[],
  env = {},
  flags: string[] = [],
): Promise<Figures> {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--expose-gc', ...flags, programPath(program), ...args],
    {
      env,
    },
  );
  return JSON.parse(stdout) as Figures;
}

const PATIENCE_MS = 300_000;

export async function until(what: string, holds: () => Promise<boolean> | boolean, everyMs = 25): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(`Waited in vain until ${what}`);
    await sleep(everyMs);
  }
}

/** All that one benchmark starts. */
export class Rig {
  private readonly stops: (() => unknown)[] = [];
  readonly folder = this.newFolder();
  readonly keys = join(this.folder, 'keys');

  /** Runs the work, and then stops and removes everything. */
  static async use(work: (rig: Rig) => Promise<void>): Promise<void> {
    const rig = new Rig();
    try {
      await work(rig);
    } finally {
      for (const stop of rig.stops.reverse()) await stop();
    }
  }

  onEnd(stop: () => unknown): void {
    this.stops.push(stop);
  }

  /** An empty store on an embedded PostgreSQL of its own, as `shinsa serve` starts it. */
  async store(): Promise<Store> {
    const postgres = await startPostgres(new Cluster(this.newFolder()));
    this.onEnd(() => postgres.stop());
    const store = new Store(postgres.url, log);
    this.onEnd(() => store.close());
    await migrate(store);
    const { rows } = await store.pool.query(
      "SELECT current_setting('fsync') AS fsync, current_setting('synchronous_commit') AS commit",
    );
    assert.deepEqual(rows, [{ fsync: 'on', commit: 'on' }]);
    return store;
  }

  /** Another database on a store's server, for a baseline. */
  async databaseBeside({ pool, url }: Store, name: string): Promise<string> {
    await pool.query(`CREATE DATABASE ${name}`);
    return Object.assign(new URL(url), { pathname: name }).href;
  }

  pool(connectionString: string, max: number | undefined): pg.Pool {
    const pool = new pg.Pool({ connectionString, max }).on('error', () => undefined);
    this.onEnd(() => pool.end());
    return pool;
  }

  /** Starts a Node program, and gives what `ready` matches once the program has printed it. */
  async start(args: readonly string[], env: Record<string, string>, ready: RegExp): Promise<string> {
    const path = join(this.folder, `output-${this.stops.length}`);
    const output = openSync(path, 'a');
    const child = spawn(process.execPath, [...process.execArgv, ...args], { env, stdio: ['ignore', output, output] });
    closeSync(output);
    const ended = once(child, 'exit');
    const printed = (): string => readFileSync(path, 'utf8');
    this.onEnd(async () => {
      if (child.kill('SIGINT')) await ended;
      for (const line of printed()
        .match(/^.*"level":"(warn|error)".*$/gm)
        ?.slice(0, 3) ?? [])
        console.error(line);
    });
    await until(`${args.join(' ')} is ready`, () => {
      if (child.exitCode !== null) throw new Error(printed());
      return ready.test(printed());
    });
    return ready.exec(printed())?.[0] ?? '';
  }

  /** The real command with its default settings, but for the rate limits. Gives its address, if it has one. */
  shinsa(command: 'serve' | 'api' | 'worker', { url }: Store): Promise<string> {
    const env = { DATABASE_URL: url, PORT: '0', SHINSA_KEY_DIR: this.keys, SHINSA_RATE_LIMITS: 'off' };
    const options = command === 'serve' ? ['--data', join(this.folder, 'data')] : [];
    const ready = command === 'worker' ? /worker started/ : ADDRESS;
    return this.start([packagePath('bin', 'shinsa.js'), command, ...options], env, ready);
  }

  private newFolder(): string {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'shinsa-bench-')));
    this.onEnd(() => {
      rmSync(folder, { recursive: true });
    });
    return folder;
  }
}

export const ADDRESS = /http:\/\/127\.0\.0\.1:\d+(?=\n)/;
