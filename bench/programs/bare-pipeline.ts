import { randomUUID } from 'node:crypto';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createPostgresBackend, Queue, Worker } from 'bullmq';
import pg from 'pg';

// The baseline's two processes: an HTTP insert, a BullMQ job and a second insert. No login, no parsing, no calculation.

const WIDTH = 16;
const connection = { connectionString: process.env.DATABASE_URL ?? '', max: WIDTH };
const pool = new pg.Pool(connection);

function serveApi(): void {
  const queue = new Queue('bare', { connection, defaultJobOptions: { removeOnComplete: true } }, createPostgresBackend);
  const submit = async (request: IncomingMessage): Promise<string> => {
    const id = randomUUID();
    let body = '';
    for await (const piece of request.setEncoding('utf8')) body += piece as string;
    await pool.query({ name: 'submit', text: 'INSERT INTO submissions VALUES ($1, $2)', values: [id, body] });
    await queue.add('bare', { id });
    return JSON.stringify({ id });
  };
  const server = createServer((request, response) => {
    void submit(request).then((answer) => response.writeHead(201).end(answer));
  }).listen(0, '127.0.0.1', () => {
    console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  });
}

async function work(): Promise<void> {
  const finish = async ({ data }: { data: { id: string } }): Promise<void> => {
    await pool.query({ name: 'finish', text: "INSERT INTO results VALUES ($1, 'pass')", values: [data.id] });
  };
  await new Worker('bare', finish, { connection, concurrency: WIDTH }, createPostgresBackend).waitUntilReady();
  console.log('worker started');
}

if (process.argv[2] === 'api') serveApi();
else await work();
