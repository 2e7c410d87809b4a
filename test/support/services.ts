import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { tryPort } from '../../apps/cli/src/embedded/ports.js';

export const onRedis = process.env.SHINSA_TEST_QUEUE === 'redis';

export const freePort = () => tryPort(0, '127.0.0.1');

/** Polls until `look` gives something truthy, and gives that. */
export async function eventually(look, what = String(look), patienceMs = 45_000) {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    const seen = await look();
    if (seen) return seen;
    if (Date.now() > deadline) throw new Error(`Never happened: ${what}`);
    await sleep(25);
  }
}

export async function query(url, text, values?) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** An empty database, set to Japanese time so that any reliance on the server's zone shows. */
export async function newDatabase() {
  const server = process.env.SHINSA_TEST_DATABASE_URL;
  const name = `test_${randomBytes(6).toString('hex')}`;
  await query(server, `CREATE DATABASE ${name}`);
  await query(server, `ALTER DATABASE ${name} SET timezone = 'Asia/Tokyo'`);
  const url = Object.assign(new URL(server), { pathname: name }).href;
  return { name, url, drop: () => query(server, `DROP DATABASE ${name} WITH (FORCE)`) };
}

/** A role with nothing but LOGIN and `attributes`. Drop it after the databases in which it has rights. */
export async function newRole(attributes = '') {
  const server = process.env.SHINSA_TEST_DATABASE_URL;
  const [name, password] = [`Role-${randomBytes(6).toString('hex')}`, randomBytes(12).toString('hex')];
  await query(server, `CREATE ROLE "${name}" LOGIN PASSWORD '${password}' ${attributes}`);
  const on = (url) => Object.assign(new URL(url), { username: name, password }).href;
  return { name, on, drop: () => query(server, `DROP ROLE "${name}"`) };
}

/** A Redis of its own for one test file, when the tests run on Redis. It keeps nothing across a restart. */
export async function newRedis(wanted = onRedis) {
  if (!wanted) return undefined;
  const port = await freePort();
  let child;
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    async start() {
      child = spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', '']);
      let output = '';
      child.stdout.on('data', (text) => (output += text));
      await eventually(() => output.includes('Ready to accept'));
    },
    async stop() {
      if (child.kill('SIGKILL')) await once(child, 'exit');
    },
  };
  await redis.start();
  return redis;
}
