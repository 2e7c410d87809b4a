// These read only the front of each lane, so their cost does not grow with a backlog. `started_at` stands in each
// ORDER BY because PostgreSQL otherwise does not see that the index gives the order.

/** Each lane in which something waits, by one step through the index for each. */
const LANES = `
  lanes AS (
    (SELECT job, lane FROM outbox WHERE started_at IS NULL ORDER BY started_at, job, lane LIMIT 1)
    UNION ALL
    SELECT next.* FROM lanes, LATERAL (
      SELECT job, lane FROM outbox WHERE started_at IS NULL AND (job, lane) > (lanes.job, lanes.lane)
       ORDER BY started_at, job, lane LIMIT 1
    ) next
  )`;

const front = (length: string): string => `
  LATERAL (
    SELECT id, payload, due_at FROM outbox WHERE started_at IS NULL AND job = lanes.job AND lane = lanes.lane
     ORDER BY started_at, job, lane, id LIMIT ${length}
  ) front`;

/** Takes the jobs' names, the lease in milliseconds, and the window. */
export const LEASE = `
  WITH RECURSIVE ${LANES}, due AS (
    SELECT id FROM lanes, ${front('$3')} WHERE job = ANY ($1) AND due_at <= now()
    UNION ALL
    SELECT id FROM outbox WHERE started_at IS NOT NULL AND job = ANY ($1) AND due_at <= now()
  ), leased AS (
    UPDATE outbox SET due_at = now() + $2 * interval '1 millisecond'
     WHERE id = ANY (ARRAY(
       SELECT id FROM outbox WHERE id = ANY (ARRAY(SELECT id FROM due)) AND due_at <= now() FOR UPDATE SKIP LOCKED
     ))
    RETURNING id, job, lane, payload
  )
  SELECT id, job, payload FROM leased ORDER BY row_number() OVER (PARTITION BY job, lane ORDER BY id), id`;

/** Takes the job's name. */
export const PASSED_OVER = `
  WITH RECURSIVE ${LANES}, served AS (SELECT lane FROM outbox WHERE started_at IS NOT NULL AND job = $1)
  SELECT id, payload FROM lanes, ${front('1')}
   WHERE job = $1 AND EXISTS (SELECT FROM served) AND lane NOT IN (SELECT lane FROM served)
   ORDER BY id`;
