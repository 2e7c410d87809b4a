import { eventually, query } from '../../support/services.js';

// Triggers make each write pass a lock that a test can take, so that a fault strikes at a known point of the real code.
const GATES = `
  CREATE FUNCTION pass_gates() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    IF TG_TABLE_NAME = 'events' THEN
      PERFORM pg_advisory_xact_lock_shared(0, hashtext(concat_ws(' ', TG_ARGV[0], NEW.type)));
      PERFORM pg_advisory_xact_lock_shared(0, hashtext(concat_ws(' ', TG_ARGV[0], NEW.type, NEW.stream)));
    ELSE
      PERFORM pg_advisory_xact_lock_shared(0, hashtext(concat_ws(' ', TG_ARGV[0], TG_TABLE_NAME)));
    END IF;
    RETURN NEW;
  END $$;
  CREATE TRIGGER gate BEFORE INSERT ON events FOR EACH ROW EXECUTE FUNCTION pass_gates('write');
  CREATE TRIGGER gate BEFORE INSERT ON checkpoints FOR EACH ROW EXECUTE FUNCTION pass_gates('write');
  CREATE CONSTRAINT TRIGGER last_gate AFTER INSERT ON events INITIALLY DEFERRED
    FOR EACH ROW EXECUTE FUNCTION pass_gates('commit')`;

const HELD = `
  SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND NOT granted AND objsubid = 2 AND objid = hashtext($1)::oid`;

export const installGates = (postgres) => query(postgres.url, GATES);

/** `name` is `write` or `commit`, then an event's type and perhaps its stream; or it is `write checkpoints`. */
export async function closeGate(postgres, name) {
  const client = await postgres.connect();
  await client.query('SELECT pg_advisory_lock(0, hashtext($1))', [name]);
  return {
    holds: () => eventually(async () => (await client.query(HELD, [name])).rowCount, `a write waits at "${name}"`),
    /** PostgreSQL notices a dead client only after the statement. This makes it notice before. */
    dropHeld: () => client.query(`SELECT pg_terminate_backend(pid, 10000) FROM (${HELD}) held`, [name]),
    open: () => client.end(),
  };
}
