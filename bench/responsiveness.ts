import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from './support/http.js';
import { against, median, note, summarised, timed, type Scale } from './support/measure.js';
import { enrol } from './support/people.js';
import { Rig, until } from './support/rig.js';
import { submissionOf } from './support/ten-storeys.js';
import { tower } from './support/tower.js';

const ROUNDS = 5;
const IDLE_MS = 3000;
const EVERY_MS = 10;

/** Asks by the clock and not after each answer, so that a stall counts for every request that it holds up. */
async function latenciesDuring(work: () => Promise<unknown>, ask: () => Promise<unknown>): Promise<number[]> {
  const asked: Promise<number>[] = [];
  const clock = setInterval(() => asked.push(timed(ask)), EVERY_MS);
  await work().finally(() => {
    clearInterval(clock);
  });
  return Promise.all(asked);
}

async function calculated(client: Client, projectId: string, body: string | Buffer): Promise<void> {
  const { id } = await client.post(`/projects/${projectId}/revisions`, body);
  const isDone = async (): Promise<boolean> => {
    const { run } = await client.get<{ run: { status: string } }>(`/revisions/${id}`);
    assert.notEqual(run.status, 'failed');
    return run.status === 'completed';
  };
  await until('the run is completed', isDone, 50);
}

/** On `shinsa serve`, where the API and the worker share one event loop. */
export const responsiveness = (scaled: Scale): Promise<void> =>
  Rig.use(async (rig) => {
    const store = await rig.store();
    const { designer } = await enrol(store);
    const client = new Client(await rig.shinsa('serve', store), designer.token);
    const newProject = async (): Promise<string> => (await client.post('/projects', '{"name":"見本"}')).id;
    const [small, large] = [await newProject(), await newProject()];
    await calculated(client, small, submissionOf(0));
    const ask = (): Promise<unknown> => client.get(`/projects/${small}`);
    for (let done = 0; done < scaled(2000); done++) await ask();

    const ms = { idle: new Array<number>(), busy: new Array<number>() };
    const durations: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const body = Buffer.from(`{"design":${tower(scaled(20_000), `第${round}案`)}}`);
      const work = async (): Promise<number> => durations.push(await timed(() => calculated(client, large, body)));
      ms.idle.push(...(await latenciesDuring(() => sleep(scaled(IDLE_MS)), ask)));
      ms.busy.push(...(await latenciesDuring(work, ask)));
    }
    note('The large design, from upload to stored results', { 'median ms': median(durations) });
    summarised('A small request, slowest ms', ms, 1);
    const { idle, busy } = summarised('p99 ms', ms, 0.99);
    note('p99', { 'times idle': busy / idle });
    against('p99 ms, within 5 times idle or 50', busy, Math.max(5 * idle, 50));
  });
