import { signOff } from '#review';
import { applyChanges, type Store } from '#store';
import { example, History } from './support/history.js';
import { Client } from './support/http.js';
import { against, inTurns, note, nth, summarised, timed, times, type Scale } from './support/measure.js';
import { designerOf, enrol } from './support/people.js';
import { Rig } from './support/rig.js';
import { submissionOf } from './support/ten-storeys.js';

const SHORT = 50;
/** So that the short ones stay near their length. */
const COMMANDS_A_SHORT_PROJECT = 2;

interface Subject {
  readonly id: string;
  readonly unsignedIds: string[];
}

/** Its creation, calculated revisions, and one sign-off. */
async function projectOf(
  { pool }: Store,
  firmId: string,
  events: number,
  made: ReturnType<typeof example>,
): Promise<Subject> {
  const history = new History(designerOf(firmId));
  const unsignedIds = times(Math.round((events - 2) / 3), () => history.calculatedRevision(made).revisionId);
  history.command(signOff, { revisionId: unsignedIds.pop() ?? '' });
  await applyChanges(pool, history.rows);
  return { id: history.id, unsignedIds };
}

export const longStream = (scaled: Scale): Promise<void> =>
  Rig.use(async (rig) => {
    const store = await rig.store();
    const { designer } = await enrol(store);
    const turns = { warmUp: scaled(100), rounds: scaled(200) };
    const made = example(2);
    const newProject = (events: number): Promise<Subject> => projectOf(store, designer.organisationId, events, made);
    const long = await newProject(scaled(5000));
    const count = Math.ceil((turns.warmUp + turns.rounds) / COMMANDS_A_SHORT_PROJECT);
    const shorts = await Promise.all(times(count, () => newProject(SHORT)));
    await store.pool.query('VACUUM ANALYZE');
    const client = new Client(await rig.shinsa('api', store), designer.token);

    const signOffIn = ({ unsignedIds }: Subject): Promise<number> =>
      timed(() => client.post(`/revisions/${unsignedIds.pop() ?? ''}/sign-off`, '{}'));
    let submitted = 0;
    const reviseIn = ({ id }: Subject): Promise<number> => {
      const body = submissionOf(submitted++);
      return timed(() => client.post(`/projects/${id}/revisions`, body));
    };

    let short = NaN;
    for (const project of shorts) short = await signOffIn(project);
    note('First command after a start, which checks the whole chain, ms', { short, long: await signOffIn(long) });
    for (const [name, command] of Object.entries({ 'A sign-off': signOffIn, 'A new revision': reviseIn })) {
      const ms = await inTurns(turns, { short: (round) => command(nth(shorts, round)), long: () => command(long) });
      const middle = summarised(`${name}, median ms`, ms, 0.5);
      against(`${name}, times the short project`, middle.long / middle.short, 3);
    }
  });
