import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { bearer, client } from './client.js';
import { eventually } from './services.js';

/** Runs the built `shinsa` in real processes, which end with each test, and gives out folders that go with them. */
export function useProcesses(atEnd = afterEach) {
  const started = [];
  const folders = [];
  atEnd(async () => {
    await Promise.all(started.splice(0).map((process) => process.stop()));
    for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  });

  function shinsa(args, environment = {}, { bin = resolve('bin/shinsa.js'), ...options } = {}) {
    const { DATABASE_URL, REDIS_URL, PORT, ...inherited } = process.env;
    const child = spawn(process.execPath, [bin, ...args], { env: { ...inherited, ...environment }, ...options });
    const run = { child, out: '', err: '', ended: once(child, 'close').then(([code]) => code) };
    child.stdout.setEncoding('utf8').on('data', (text) => (run.out += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (run.err += text));
    run.stop = (signal = 'SIGINT') => (child.kill(signal), run.ended);
    /** Waits for the pattern in either output, and gives what it matched. */
    run.prints = (pattern) =>
      eventually(
        () => {
          const match = pattern.exec(run.out + run.err);
          if (!match && child.exitCode !== null) throw new Error(`shinsa ended early: ${run.err}`);
          return match?.[0];
        },
        `shinsa ${args[0]} prints ${pattern}`,
        120_000,
      );
    run.client = async () => client(await run.prints(/http:\/\/127\.0\.0\.1:\d+(?=\n)/));
    started.push(run);
    return run;
  }

  function newFolder() {
    folders.push(mkdtempSync(join(tmpdir(), 'shinsa-test-')));
    return folders.at(-1);
  }

  return { shinsa, newFolder };
}

export const TOKEN = /shinsa_[\w-]{43}/;

export function demoClients(anyone, folder) {
  const accounts = JSON.parse(readFileSync(join(folder, 'demo-accounts.json'), 'utf8'));
  return Object.fromEntries(
    Object.entries(accounts).map(([role, account]) => [role, { ...anyone.with(bearer(account.token)), ...account }]),
  );
}

/** The embedded server's process id, for as long as it runs. It removes this file last. */
export function postgresPid(folder) {
  const cluster = join(folder, 'postgres');
  if (!readdirSync(cluster).includes('postmaster.pid')) return undefined;
  return Number(readFileSync(join(cluster, 'postmaster.pid'), 'utf8').split('\n')[0]);
}
