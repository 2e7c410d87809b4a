import { eventually } from '../../support/services.js';
import { spoolFiles } from './uploads.js';

const SETTLED = `
  SELECT NOT EXISTS (SELECT FROM outbox) AND NOT EXISTS (SELECT FROM unsealed_events)
     AND (SELECT count(*) FROM events) = (SELECT max(size) FROM checkpoints) AS settled`;

/** Events that no command of the book is named after. A filing signs its revision off. */
const BY_PRODUCTS = ['run-requested', 'run-completed', 'run-failed', 'revision-signed-off'];

/** The book and the events must pair off, and each event must hold all that its answer said. */
function commandFaults(book, events) {
  const unclaimed = new Set(events.filter(({ type }) => !BY_PRODUCTS.includes(type)));
  const lost = book.filter(({ type, projectId, answer }) => {
    const said = [answer.id, answer.number, answer.digest].filter((value) => value !== undefined);
    const event = [...unclaimed].find(
      (candidate) =>
        candidate.stream === `project/${projectId}` &&
        candidate.type === type &&
        said.every((value) => candidate.body.includes(value)),
    );
    return !unclaimed.delete(event);
  });
  return [
    ...lost.map(({ type }) => `acknowledged and not recorded: ${type}`),
    ...[...unclaimed].map(({ type }) => `recorded twice, or never acknowledged: ${type}`),
  ];
}

function runFaults(events) {
  const data = (wanted) => events.filter(({ type }) => type === wanted).map(({ body }) => JSON.parse(body).data);
  const [requested, completed] = [data('run-requested'), data('run-completed')];
  return data('revision-recorded').flatMap(({ revisionId }) => {
    const runIds = requested.filter((run) => run.revisionId === revisionId).map(({ runId }) => runId);
    const results = completed.filter(({ runId }) => runIds.includes(runId)).length;
    return runIds.length === 1 && results === 1 ? [] : [`a revision has ${runIds.length} runs and ${results} results`];
  });
}

/** Revisions count within a project, and a body's acceptances and notices each within their prefix. */
function numberFaults(book) {
  const series = new Map();
  for (const { projectId, answer } of book.filter((entry) => entry.answer.number !== undefined)) {
    const [, prefix, sequence] = /^(.*?)(\d+)$/.exec(answer.number);
    series.set(prefix || projectId, [...(series.get(prefix || projectId) ?? []), Number(sequence)]);
  }
  return [...series.values()]
    .map((numbers) => numbers.toSorted((a, b) => a - b))
    .filter((numbers) => numbers.some((number, index) => number !== index + 1))
    .map((numbers) => `numbers are skipped or repeated: ${numbers.join(' ')}`);
}

/** Waits until all work is done and sealed, and gives what is wrong with the site. `saved` are the audit's options. */
export async function faultsOf(site, saved) {
  await eventually(async () => (await site.sql(SETTLED))[0].settled, 'all work is done and sealed', 90_000);
  const events = await site.sql("SELECT stream, type, body FROM events WHERE stream LIKE 'project/%'");
  const audit = site.shinsa(['audit', ...saved]);
  return [
    ...commandFaults(site.book, events),
    ...runFaults(events),
    ...numberFaults(site.book),
    ...site.apis.flatMap(spoolFiles).map(() => 'a file is left in the spool'),
    ...((await audit.ended) === 0 && audit.out.includes('No fault. All that the saved checkpoint covers')
      ? []
      : [`the audit fails: ${audit.out}${audit.err}`]),
  ];
}
