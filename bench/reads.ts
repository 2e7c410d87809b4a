import assert from 'node:assert/strict';
import { READ_MODELS } from '#store';
import { EVENTS_A_PROJECT, fillArchive } from './support/archive.js';
import { Client } from './support/http.js';
import { against, inTurns, note, nth, summarised, timed, type Scale } from './support/measure.js';
import { enrol } from './support/people.js';
import { Rig } from './support/rig.js';
import { bytesOf, countOf } from './support/sizes.js';

const [FIRMS, BODIES, OVERSEEN] = [200, 20, 3];

interface Archive {
  readonly reviewer: Client;
  readonly auditor: Client;
  /** The reviewer's, in no order. */
  readonly projectIds: readonly string[];
}

type Read = (archive: Archive, round: number) => Promise<unknown>;

const list =
  (who: 'reviewer' | 'auditor', path: string): Read =>
  async (archive) => {
    const { items } = await archive[who].get<{ items: unknown[] }>(path);
    assert(items.length > 0, path);
  };

const READS: Record<string, Read> = {
  'Inbox, open by due day': list('reviewer', '/reviews?open=true&sort=due'),
  'Inbox, filed': list('reviewer', '/reviews?state=filed'),
  // Another project each time, so that neither side has it cached.
  'Project page': ({ reviewer, projectIds }, round) => reviewer.get(`/projects/${nth(projectIds, round)}`),
  'Search, no filter': list('auditor', '/decisions'),
  'Search, by a failing result': list('auditor', '/decisions?status=fail'),
  'Search, by a value': list('auditor', '/decisions?clause=n1791-3.1&value=capacity&valueBelow=12200'),
  'Search choices': ({ auditor }) => auditor.get('/search-choices'),
};

async function openArchive(rig: Rig, projects: number): Promise<Archive> {
  const store = await rig.store();
  const [firmIds, bodyIds]: [string[], string[]] = [[], []];
  const { reviewer, auditor } = await enrol(store, async (admin, accounts) => {
    const register = async (kind: string): Promise<string> =>
      (await admin.post('/organisations', { kind, name: '見本' })).id;
    bodyIds.push(accounts.reviewer.organisationId);
    while (bodyIds.length < BODIES) bodyIds.push(await register('confirmation-body'));
    while (firmIds.length < FIRMS) firmIds.push(await register('firm'));
    const oversight = { bodyIds: bodyIds.slice(0, OVERSEEN) };
    await admin.request('PUT', `/organisations/${accounts.auditor.organisationId}/oversight`, oversight);
  });
  const sql = store.pool;
  await fillArchive(sql, projects, { firmIds, bodyIds, overseenIds: bodyIds.slice(0, OVERSEEN) });
  const events = await countOf(sql, "events WHERE starts_with(stream, 'project/')");
  assert.equal(events, projects * EVENTS_A_PROJECT);
  note(`Bytes on disk at ${projects} projects and ${events} events`, {
    'an event': (await bytesOf(sql, 'events')) / events,
    "a project's read models": (await bytesOf(sql, ...READ_MODELS)) / projects,
  });
  const { rows } = await sql.query<{ id: string }>(
    'SELECT project_id AS id FROM reviews WHERE body_id = $1 ORDER BY random()',
    [reviewer.organisationId],
  );
  const origin = await rig.shinsa('api', store);
  const projectIds = rows.map(({ id }) => id);
  return { reviewer: new Client(origin, reviewer.token), auditor: new Client(origin, auditor.token), projectIds };
}

export const reads = (scaled: Scale): Promise<void> =>
  Rig.use(async (rig) => {
    const [small, large] = [await openArchive(rig, scaled(10_000)), await openArchive(rig, 10 * scaled(10_000))];
    for (const [name, read] of Object.entries(READS)) {
      const ms = await inTurns(
        { warmUp: scaled(50), rounds: scaled(250) },
        { small: (round) => timed(() => read(small, round)), large: (round) => timed(() => read(large, round)) },
      );
      const p95 = summarised(`${name}, p95 ms`, ms, 0.95);
      against(`${name}, times the small store`, p95.large / p95.small, 1.5);
    }
  });
