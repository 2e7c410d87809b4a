-- A read model. Release 0.1.0 made no analyses, so there is nothing to fill it with.
CREATE TABLE analyses (
  id text PRIMARY KEY,
  firm_id uuid NOT NULL,
  key text NOT NULL,
  project_id uuid NOT NULL
);
CREATE INDEX ON analyses (firm_id, key);

ALTER TABLE outbox ADD COLUMN progress jsonb;
