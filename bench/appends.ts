import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import type pg from 'pg';
import { v7 as newId } from 'uuid';
import { found } from '#kernel';
import { createProject, recordRevision, revisionDigest } from '#review';
import type { Store } from '#store';
import { Call, type Caller } from '../apps/api/src/access/call.js';
import { Commands } from '../apps/api/src/commands.js';
import { Idempotency } from '../apps/api/src/http/idempotency.js';
import { openEmmett, type EmmettStore } from './support/emmett.js';
import { example } from './support/history.js';
import { against, inParallel, inTurns, note, summarised, timed, times, type Scale } from './support/measure.js';
import { designerOf } from './support/people.js';
import { Rig } from './support/rig.js';
import { countOf } from './support/sizes.js';

const WRITERS = 16;
const APPENDS_A_STREAM = 10;
const TURNS = { warmUp: 1, rounds: 9 };

/** A stream starts with one event. Each append after that is the two events of a new revision. */
interface Side {
  create(id: string): Promise<unknown>;
  append(id: string, version: number): Promise<unknown>;
}

const actor = designerOf(randomUUID());
const { revision } = example(2);
const digest = revisionDigest(revision.designSha256, revision.files);
const factsOf = (projectId: string): Parameters<typeof createProject>[1] => ({
  projectId,
  firmId: actor.organisation.id,
  name: '見本ビル',
  address: '',
});

/** All that the API does between its guard and its answer. */
function shinsaSide(store: Store): Side {
  const commands = new Commands(store, new Idempotency(store));
  const callOn = (id: string): Call => {
    const route = { method: 'POST', routeOptions: { url: '/projects/:id/revisions' }, params: { id } };
    const request = { ...route, id: randomUUID(), headers: { 'idempotency-key': randomUUID() } };
    return new Call(request as unknown as FastifyRequest, { person: actor } as Caller);
  };
  return {
    create: (id) =>
      store.projects.execute(id, { actor, decide: (state, now) => createProject(state, factsOf(id), now) }),
    append(id) {
      const command = { ...revision, revisionId: newId(), runId: newId() };
      return commands.onStream(store.projects, id, callOn(id), {
        content: { digest, note: '' },
        decide: (project, occasion) => recordRevision(found(project), command, occasion),
        answer: ({ revisions }) => ({ id: command.revisionId, number: revisions.size, digest }),
      });
    },
  };
}

/** The same events, for a store that only stores them. */
function plainSide(write: (id: string, version: number, events: object[]) => Promise<unknown>): Side {
  const event = (type: string, data: object): object => ({ type, data, metadata: { actor, at: new Date() } });
  return {
    create: (id) => write(id, 0, [event('project-created', factsOf(id))]),
    append(id, version) {
      const revisionId = newId();
      return write(id, version, [
        event('revision-recorded', { ...revision, revisionId, number: (version + 1) / 2, digest }),
        event('run-requested', { revisionId, runId: newId() }),
      ]);
    },
  };
}

const emmettSide = (emmett: EmmettStore): Side =>
  plainSide((id, version, events) => emmett.appendToStream(id, events, { expectedStreamVersion: BigInt(version) }));

async function bareSide(pool: pg.Pool): Promise<Side> {
  await pool.query('CREATE TABLE appends (stream text, version integer, events text, PRIMARY KEY (stream, version))');
  const insert = { name: 'insert', text: 'INSERT INTO appends VALUES ($1, $2, $3)' };
  return plainSide((id, version, events) => pool.query({ ...insert, values: [id, version, JSON.stringify(events)] }));
}

async function appendsASecond(side: Side, streams: number): Promise<number> {
  const ids = times(streams, () => newId());
  await inParallel(WRITERS, streams, (index) => side.create(found(ids[index])));
  const ms = await timed(() =>
    inParallel(WRITERS, streams, async (index) => {
      for (let done = 0; done < APPENDS_A_STREAM; done++) await side.append(found(ids[index]), 1 + 2 * done);
    }),
  );
  return (1000 * streams * APPENDS_A_STREAM) / ms;
}

export const appends = (scaled: Scale): Promise<void> =>
  Rig.use(async (rig) => {
    const store = await rig.store();
    const { max } = store.pool.options;
    const emmettUrl = await rig.databaseBeside(store, 'emmett');
    const emmettPool = rig.pool(emmettUrl, max);
    const shinsa = shinsaSide(store);
    const emmett = emmettSide(await openEmmett(emmettUrl, emmettPool));
    const bare = await bareSide(rig.pool(await rig.databaseBeside(store, 'bare'), max));
    const streams = WRITERS * scaled(20);
    const figures = await inTurns(TURNS, {
      Shinsa: () => appendsASecond(shinsa, streams),
      Emmett: () => appendsASecond(emmett, streams),
      INSERT: () => appendsASecond(bare, streams),
    });

    const count = (TURNS.warmUp + TURNS.rounds) * streams * APPENDS_A_STREAM;
    for (const table of ['revisions', 'runs', 'outbox', 'idempotency_keys']) {
      assert.equal(await countOf(store.pool, table), count, table);
    }
    assert.equal(await countOf(store.pool, 'events'), await countOf(emmettPool, 'emt_messages'));
    const rate = summarised('Appends a second, median', figures, 0.5);
    note('Times a bare INSERT', { Shinsa: rate.Shinsa / rate.INSERT, Emmett: rate.Emmett / rate.INSERT });
    against('Times Emmett', rate.Shinsa / rate.Emmett, 1, 'at least');
  });
