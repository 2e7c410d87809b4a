-- The record

CREATE TABLE events (
  stream text NOT NULL,
  version integer NOT NULL CHECK (version > 0),
  type text NOT NULL,
  at timestamptz(3) NOT NULL,
  hash text NOT NULL,
  body text NOT NULL,
  PRIMARY KEY (stream, version)
);

CREATE TABLE files (
  sha256 text PRIMARY KEY,
  size bigint NOT NULL
);

CREATE TABLE file_chunks (
  sha256 text NOT NULL,
  position integer NOT NULL,
  bytes bytea NOT NULL,
  PRIMARY KEY (sha256, position)
);

-- Up to 500 results of a run. The arrays are copies out of the bodies, one element a result.
CREATE TABLE result_blocks (
  run_id uuid NOT NULL,
  start integer NOT NULL,
  result_ids text[],
  clauses text[],
  statuses text[],
  ratios double precision[],
  figures text[],
  bodies bytea NOT NULL,
  PRIMARY KEY (run_id, start)
);
-- They are compressed already.
ALTER TABLE result_blocks ALTER bodies SET STORAGE EXTERNAL;

CREATE VIEW clause_results AS
SELECT run_id, start, start + generate_series(0, cardinality(statuses) - 1) AS position, unnest(result_ids) AS result_id,
       unnest(clauses) AS clause, unnest(statuses) AS status, unnest(ratios) AS ratio, unnest(figures) AS figures
  FROM result_blocks;

CREATE TABLE log_leaves (
  position bigint PRIMARY KEY CHECK (position >= 0),
  stream text NOT NULL,
  version integer NOT NULL,
  event_hash text NOT NULL UNIQUE,
  nodes bytea NOT NULL,
  UNIQUE (stream, version)
);

CREATE TABLE log_keys (
  number integer PRIMARY KEY,
  key text NOT NULL UNIQUE,
  since timestamptz(3) NOT NULL
);

CREATE TABLE checkpoints (
  key_number integer NOT NULL,
  size bigint NOT NULL,
  note text NOT NULL,
  PRIMARY KEY (key_number, size)
);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on % is refused: the record is append-only', TG_OP, TG_TABLE_NAME
    USING ERRCODE = 'restrict_violation';
END
$$;

-- ENABLE ALWAYS, because session_replication_role = replica switches ordinary triggers off.
DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY[
    'events', 'files', 'file_chunks', 'result_blocks', 'log_leaves', 'log_keys', 'checkpoints'
  ] LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I
         FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()', name);
    EXECUTE format('ALTER TABLE %I ENABLE ALWAYS TRIGGER append_only', name);
  END LOOP;
END
$$;

-- Read models. They have no foreign keys, so that each can be emptied and filled in any order.

CREATE TABLE organisations (
  id uuid PRIMARY KEY,
  kind text NOT NULL,
  name text NOT NULL,
  overseen_body_ids uuid[],
  policy jsonb NOT NULL
);
CREATE INDEX ON organisations (kind, id);

CREATE TABLE members (
  id uuid PRIMARY KEY,
  organisation_id uuid NOT NULL,
  email text NOT NULL UNIQUE,
  name text NOT NULL,
  roles text[],
  qualifications jsonb NOT NULL,
  active boolean NOT NULL,
  login_epoch integer NOT NULL,
  token_epoch integer NOT NULL
);
CREATE INDEX ON members (organisation_id, id);

CREATE TABLE invitations (
  id uuid PRIMARY KEY,
  organisation_id uuid NOT NULL,
  email text NOT NULL,
  name text NOT NULL,
  roles text[],
  qualifications jsonb NOT NULL,
  status text NOT NULL,
  expires_at timestamptz(3) NOT NULL
);
CREATE INDEX ON invitations (organisation_id, id);

CREATE TABLE projects (
  id uuid PRIMARY KEY,
  firm_id uuid NOT NULL,
  name text NOT NULL,
  created_at timestamptz(3) NOT NULL,
  address text NOT NULL,
  verdict text,
  manual_count integer,
  turn text,
  due_on text NOT NULL,
  search_text text NOT NULL
);
CREATE INDEX ON projects (firm_id, id);
CREATE INDEX ON projects (firm_id, due_on, id);

CREATE TABLE revisions (
  id uuid PRIMARY KEY,
  project_id uuid NOT NULL,
  number integer NOT NULL,
  digest text NOT NULL
);

CREATE TABLE runs (
  id uuid PRIMARY KEY,
  project_id uuid NOT NULL,
  revision_id uuid NOT NULL,
  status text NOT NULL,
  verdict text,
  engine_version text
);

CREATE TABLE reviews (
  id uuid PRIMARY KEY,
  project_id uuid NOT NULL,
  project_name text NOT NULL,
  firm_id uuid NOT NULL,
  body_id uuid NOT NULL,
  revision_id uuid NOT NULL,
  kind text NOT NULL,
  state text NOT NULL,
  open boolean NOT NULL,
  standing text,
  filed_at timestamptz(3) NOT NULL,
  address text NOT NULL,
  firm_name text NOT NULL,
  body_name text NOT NULL,
  acceptance_number text,
  assignee_id uuid,
  assignee_name text,
  turn text,
  due_on text NOT NULL,
  search_text text NOT NULL
);
CREATE INDEX ON reviews (body_id, id);
CREATE INDEX ON reviews (body_id, project_id);
CREATE INDEX ON reviews (firm_id, id);
CREATE INDEX ON reviews (firm_id, open, due_on, id);
CREATE INDEX ON reviews (body_id, due_on, id);
CREATE INDEX ON reviews (body_id, state, id);
CREATE INDEX ON reviews (body_id, open, due_on, id);
CREATE INDEX ON reviews (body_id, turn, due_on, id);
CREATE INDEX ON reviews (assignee_id, due_on, id);
CREATE INDEX ON reviews (due_on, id);

CREATE TABLE findings (
  id uuid PRIMARY KEY,
  project_id uuid NOT NULL
);

CREATE TABLE numbers (
  id text PRIMARY KEY,
  body_id uuid NOT NULL,
  prefix text NOT NULL,
  sequence integer NOT NULL,
  review_id uuid NOT NULL,
  UNIQUE (body_id, prefix, sequence)
);

CREATE TABLE decisions (
  id uuid PRIMARY KEY,
  project_id uuid NOT NULL,
  review_id uuid NOT NULL UNIQUE,
  run_id uuid NOT NULL,
  outcome text NOT NULL,
  decided_at timestamptz(3) NOT NULL,
  project_name text NOT NULL,
  address text NOT NULL,
  kind text NOT NULL,
  notice_number text NOT NULL,
  standing text,
  body_id uuid NOT NULL,
  body_name text NOT NULL,
  firm_id uuid NOT NULL,
  firm_name text NOT NULL,
  designer_id uuid,
  designer_name text,
  signer_id uuid,
  signer_name text,
  reviewer_id uuid,
  reviewer_name text,
  concurrer_id uuid,
  concurrer_name text,
  revision_id uuid NOT NULL,
  code_date text NOT NULL,
  routes text[],
  engine_version text,
  verdict text,
  search_text text NOT NULL
);
CREATE INDEX ON decisions (body_id, decided_at, id);
CREATE INDEX ON decisions (body_id, outcome, decided_at, id);
CREATE INDEX ON decisions (body_id, standing, decided_at, id);
CREATE INDEX ON decisions (body_id, engine_version, decided_at, id);
CREATE INDEX ON decisions (firm_id, decided_at, id);
-- For a search by one of these, and to list them without reading every decision.
CREATE INDEX ON decisions (body_id, firm_id, decided_at);
CREATE INDEX ON decisions (firm_id, body_id, decided_at);
CREATE INDEX ON decisions (body_id, designer_id, decided_at);
CREATE INDEX ON decisions (body_id, signer_id, decided_at);
CREATE INDEX ON decisions (body_id, reviewer_id, decided_at);
CREATE INDEX ON decisions (body_id, concurrer_id, decided_at);
CREATE INDEX ON decisions (firm_id, designer_id, decided_at);
CREATE INDEX ON decisions (firm_id, signer_id, decided_at);
CREATE INDEX ON decisions (firm_id, reviewer_id, decided_at);
CREATE INDEX ON decisions (firm_id, concurrer_id, decided_at);
CREATE INDEX ON decisions (firm_id, engine_version, decided_at);

CREATE TABLE notices (
  id uuid PRIMARY KEY,
  code text NOT NULL UNIQUE
);

CREATE TABLE exports (
  id text PRIMARY KEY,
  event_hash text NOT NULL,
  body_id uuid NOT NULL,
  at timestamptz(3) NOT NULL,
  kind text NOT NULL,
  actor jsonb NOT NULL,
  subject jsonb NOT NULL
);
CREATE INDEX ON exports (body_id, at, event_hash);

-- Ordinary tables

CREATE TABLE passwords (
  id uuid PRIMARY KEY,
  hash text NOT NULL
);

CREATE TABLE access_keys (
  id uuid PRIMARY KEY,
  kind text NOT NULL,
  member_id uuid NOT NULL,
  secret_hash text NOT NULL UNIQUE,
  epoch integer NOT NULL,
  name text NOT NULL,
  created_at timestamptz(3) NOT NULL,
  expires_at timestamptz(3)
);
CREATE INDEX ON access_keys (member_id, id);

CREATE TABLE one_time_tokens (
  id uuid PRIMARY KEY,
  purpose text NOT NULL,
  secret_hash text NOT NULL UNIQUE,
  organisation_id uuid NOT NULL,
  expires_at timestamptz(3) NOT NULL
);

CREATE TABLE throttles (
  id text PRIMARY KEY,
  attempts integer NOT NULL,
  expires_at timestamptz(3) NOT NULL
);

CREATE TABLE idempotency_keys (
  id text PRIMARY KEY,
  fingerprint text NOT NULL,
  answer text NOT NULL,
  created_at timestamptz(3) NOT NULL
);

CREATE TABLE outbox (
  id uuid PRIMARY KEY,
  job text NOT NULL,
  lane text NOT NULL DEFAULT '',
  payload jsonb NOT NULL,
  owed_at timestamptz(3) NOT NULL DEFAULT now(),
  due_at timestamptz(3) NOT NULL,
  attempts integer NOT NULL,
  started_at timestamptz(3)
);
CREATE INDEX ON outbox (started_at, job, lane, id);

CREATE TABLE store_facts (
  id text PRIMARY KEY,
  value text NOT NULL
);

CREATE TABLE notifications (
  id uuid PRIMARY KEY,
  member_id uuid NOT NULL,
  occasion text NOT NULL,
  topic text NOT NULL,
  project_id uuid NOT NULL,
  project_name text NOT NULL,
  review_id uuid,
  due_on text,
  created_at timestamptz(3) NOT NULL,
  read_at timestamptz(3),
  UNIQUE (occasion, member_id)
);
CREATE INDEX ON notifications (member_id, id);

-- Time never runs backwards within a stream, so the key's order keeps each stream's order.
CREATE TABLE unsealed_events (
  at timestamptz(3) NOT NULL,
  stream text NOT NULL,
  version integer NOT NULL,
  PRIMARY KEY (at, stream, version)
);

CREATE TABLE renderings (
  id uuid PRIMARY KEY,
  pdf bytea,
  expires_at timestamptz(3) NOT NULL
);

CREATE TABLE replays (
  id uuid PRIMARY KEY,
  organisation_id uuid NOT NULL,
  body_ids uuid[],
  requested_by jsonb NOT NULL,
  requested_at timestamptz(3) NOT NULL,
  search jsonb NOT NULL,
  code_date text,
  total integer NOT NULL,
  unchanged integer NOT NULL DEFAULT 0,
  changed integer NOT NULL DEFAULT 0,
  failed integer NOT NULL DEFAULT 0,
  ended_at timestamptz(3)
);
CREATE INDEX ON replays (organisation_id, id);

CREATE TABLE replay_items (
  replay_id uuid NOT NULL,
  decision_id uuid NOT NULL,
  status text NOT NULL DEFAULT 'pending',
  attempts integer NOT NULL DEFAULT 0,
  report jsonb,
  PRIMARY KEY (replay_id, decision_id)
);
CREATE INDEX ON replay_items (replay_id, status, decision_id);

CREATE TABLE replay_differences (
  replay_id uuid NOT NULL,
  decision_id uuid NOT NULL,
  position integer NOT NULL,
  body text NOT NULL,
  PRIMARY KEY (replay_id, decision_id, position)
);
