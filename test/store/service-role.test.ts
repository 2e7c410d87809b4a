import { createLog } from '#runtime';
import { explainRights, grantServiceRole, migrate, rebuildReadModels, Store } from '#store';
import { newDatabase, newRole, query } from '../support/services.js';

const RECORD = ['events', 'files', 'file_chunks', 'result_blocks', 'log_leaves', 'log_keys', 'checkpoints'];
const log = createLog('silent');
const roles = [];
let database, owner, service, asOwner, asService;

const role = async (attributes?) => roles[roles.push(await newRole(attributes)) - 1];

// The owner is no superuser, as on a managed server.
beforeAll(async () => {
  [database, owner, service] = [await newDatabase(), await role(), await role()];
  await query(database.url, `ALTER DATABASE ${database.name} OWNER TO "${owner.name}"`);
  [asOwner, asService] = [owner, service].map(({ on }) => new Store(on(database.url), log));
});

afterAll(async () => {
  await Promise.all([asOwner.close(), asService.close()]);
  await database.drop();
  for (const { drop } of roles) await drop();
});

test('a role is told what it lacks: first the tables, then the grant', async () => {
  await expect(migrate(asService)).rejects.toThrow('Migrations are pending');
  await migrate(asOwner);
  await expect(migrate(asService)).rejects.toThrow('shinsa migrate --grant ROLE');
  await asOwner.pool.query(`GRANT ALL ON events TO "${service.name}"`);
  await grantServiceRole(asOwner, service.name);
  expect(await migrate(asService)).toEqual([]);
  expect((await asService.pool.query('SELECT FROM clause_results')).rows).toEqual([]);
});

test('it is refused every change to the record by its rights, before any trigger', async () => {
  const statements = [
    ...RECORD.flatMap((table) => [
      `DELETE FROM ${table}`,
      `TRUNCATE ${table}`,
      `DROP TABLE ${table}`,
      `DROP TRIGGER append_only ON ${table}`,
      `ALTER TABLE ${table} DISABLE TRIGGER append_only`,
    ]),
    "UPDATE events SET body = ''",
    'DROP FUNCTION refuse_change CASCADE',
    'CREATE TRIGGER other BEFORE INSERT ON events EXECUTE FUNCTION refuse_change()',
    'CREATE TABLE other ()',
    'CREATE TABLE bullmq.other ()',
    'DROP SCHEMA public CASCADE',
    'SET session_replication_role = replica',
    'DELETE FROM _prisma_migrations',
    'DELETE FROM bullmq.migration',
  ];
  for (const statement of statements) {
    const { code } = await asService.pool.query(statement).catch((error) => error);
    expect([statement, code]).toEqual([statement, '42501']);
  }
  const { rows } = await asService.pool.query(
    "SELECT name FROM unnest($1::text[]) AS name WHERE has_any_column_privilege(name, 'UPDATE')",
    [[...RECORD, 'outbox']],
  );
  expect(rows).toEqual([{ name: 'outbox' }]);
});

test("the owner's commands say so", async () => {
  await expect(rebuildReadModels(asService).catch(explainRights)).rejects.toThrow("Run this as the tables' owner");
  await expect(grantServiceRole(asService, service.name)).rejects.toThrow("Only the tables' owner");
});

test('a later migration extends it to new tables, each by its kind', async () => {
  await asOwner.pool.query(`
    CREATE TABLE later_model (); CREATE TABLE later_record ();
    CREATE TRIGGER append_only BEFORE DELETE ON later_record EXECUTE FUNCTION refuse_change()`);
  await migrate(asOwner);
  await asService.pool.query('DELETE FROM later_model; INSERT INTO later_record DEFAULT VALUES');
  await expect(asService.pool.query('DELETE FROM later_record')).rejects.toThrow('permission denied');
});

test('a role that is missing, or could alter the record anyway, is not admitted', async () => {
  await expect(grantServiceRole(asOwner, 'nobody')).rejects.toThrow('There is no role nobody');
  const strong = [owner, await role('CREATEROLE'), await role('IN ROLE pg_write_all_data')];
  for (const { name } of [...strong, await role(`NOINHERIT IN ROLE "${owner.name}"`)]) {
    await expect(grantServiceRole(asOwner, name)).rejects.toThrow('could alter the record');
  }
  await expect(query(strong[1].on(database.url), 'SELECT FROM events')).rejects.toThrow('permission denied');
});

test.each([
  ['Migrations are pending', 'DELETE FROM bullmq.migration WHERE version > 1'],
  ['Migrations are pending', 'DROP SCHEMA bullmq CASCADE'],
  ['A newer Shinsa', "UPDATE _prisma_migrations SET migration_name = '29990101000000_future'"],
])('it stops with "%s" after: %s', async (message, statement) => {
  await asOwner.pool.query(statement);
  await expect(migrate(asService)).rejects.toThrow(message);
});
