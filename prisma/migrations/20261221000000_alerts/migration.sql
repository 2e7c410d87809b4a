-- Only read models change. Each old row gets what a rebuild from its events would give it.

-- Null for a run whose engine did not tell alerts apart, as all runs so far.
ALTER TABLE projects ADD COLUMN alert_count integer;
ALTER TABLE reviews ADD COLUMN alert_count integer;
ALTER TABLE decisions ADD COLUMN alert_count integer, ADD COLUMN manual_count integer;

UPDATE decisions d
   SET manual_count = (SELECT sum(cardinality(array_positions(statuses, 'manual'))) FROM result_blocks WHERE run_id = d.run_id)
 WHERE verdict IS NOT NULL;

UPDATE organisations SET policy = policy || '{"needsAlertReasons": false}';
