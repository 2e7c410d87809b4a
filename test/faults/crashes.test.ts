import { BACKENDS, useSite } from './support/site.js';

describe.each(BACKENDS)('with the queue in %s', (backend) => {
  const site = useSite(backend);
  const count = async (rows) => (await site.sql(`SELECT count(*)::int FROM ${rows}`))[0].count;

  test('the API is killed with a revision half written, and with an approval committed and not answered', () =>
    site.survives(async (traffic) => {
      const unanswered = async () =>
        (await count("events WHERE type = 'review-approved'")) -
        site.book.filter(({ type }) => type === 'review-approved').length;
      const approval = await site.closeGate('commit review-approved');
      await approval.holds();
      const revision = await site.closeGate('write revision-recorded');
      await revision.holds();
      await site.apis[0].stop('SIGKILL');
      await revision.dropHeld();
      await Promise.all([approval.open(), revision.open()]);
      await traffic.until(async () => (await unanswered()) === 1);
      await site.startApi();
      const repeated = (wanted) =>
        site.book.some(({ type, key }) => type === wanted && traffic.setbacks.some((setback) => setback.key === key));
      await traffic.until(() => repeated('review-approved') && repeated('revision-recorded'));
    }));

  test('the worker is killed in mid-run', () =>
    site.survives(async () => {
      const gate = await site.closeGate('write run-completed');
      await gate.holds();
      await site.workers[0].stop('SIGKILL');
      await gate.dropHeld();
      await gate.open();
      expect(await count("outbox WHERE job = 'calculate' AND attempts > 0")).toBeGreaterThan(0);
      await site.startWorker();
    }));

  test('the sealer is killed after its key has recorded a new head, and before the checkpoint is stored', () =>
    site.survives(async () => {
      const gate = await site.closeGate('write checkpoints');
      await gate.holds();
      await site.workers[0].stop('SIGKILL');
      await gate.open();
      expect(await count('log_leaves WHERE position >= (SELECT max(size) FROM checkpoints)')).toBeGreaterThan(0);
      await site.startWorker();
    }));
});
