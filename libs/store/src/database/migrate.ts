import { randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { assertSchemaCompatibility, LATEST_SCHEMA_VERSION, runMigrations, SchemaMigrationRequiredError } from 'bullmq';
import { sha256 } from '#ledger';
import { errorCode, errorMessage, packagePath, PlainError } from '#runtime';
import type { Database, Sql } from './database.js';
import { admitServiceRole, explainRights, QUEUE_SCHEMA, renewServiceRoles } from './service-role.js';

// Prisma's own migrator downloads an engine. We keep its lock, table and checksums, so that its tools agree with us.
const PRISMA_LOCK = 72707369;
const HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

/** Each migration's script by its name, in order. */
export async function shippedMigrations(): Promise<Map<string, string>> {
  const entries = await readdir(packagePath('prisma', 'migrations'), { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  const scripts = new Map<string, string>();
  for (const name of names.sort()) {
    scripts.set(name, await readFile(packagePath('prisma', 'migrations', name, 'migration.sql'), 'utf8'));
  }
  return scripts;
}

export async function requireSuitableServer(sql: Sql): Promise<void> {
  const { rows } = await sql
    .query<{ suitable: boolean }>(
      `SELECT current_setting('server_version_num')::int >= 150000
          AND current_setting('server_encoding') = 'UTF8' AS suitable`,
    )
    .catch((error: unknown) => {
      throw new PlainError({
        ja: `データベースに接続できません。DATABASE_URL を確認してください（${errorMessage(error)}）。`,
        en: `Cannot connect to the database. Check DATABASE_URL (${errorMessage(error)}).`,
      });
    });
  if (rows[0]?.suitable) return;
  throw new PlainError({
    ja: 'PostgreSQL 15 以降と、文字コードが UTF8 のデータベースが必要です。',
    en: 'Shinsa needs PostgreSQL 15 or later, and a database in UTF8.',
  });
}

export async function appliedMigrations(sql: Sql): Promise<{ name: string; checksum: string }[]> {
  const { rows } = await sql
    .query<{ name: string; checksum: string }>(
      `SELECT migration_name AS name, checksum FROM _prisma_migrations
      WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY name`,
    )
    .catch((error: unknown) => {
      if (errorCode(error) !== '42P01') explainRights(error);
      throw new PlainError({
        ja: 'このデータベースに Shinsa のデータはありません。',
        en: 'There is no Shinsa data in this database.',
      });
    });
  return rows;
}

/** For a command that must not migrate, and cannot work on another release's tables. */
export async function requireCurrentTables(sql: Sql): Promise<void> {
  const applied = (await appliedMigrations(sql)).map(({ name }) => name);
  const shipped = await shippedMigrations();
  if (applied.length === shipped.size && applied.every((name) => shipped.has(name))) return;
  throw new PlainError({
    ja: 'データベースのテーブルがこの版と一致しません。同じ版の Shinsa を使うか、shinsa migrate を実行してください。',
    en: "The database's tables are not this release's. Use the release that runs on it, or run shinsa migrate.",
  });
}

/** The scripts that are still to be applied. Throws on a database that another release has migrated. */
async function pendingMigrations(sql: Sql): Promise<Map<string, string>> {
  const pending = await shippedMigrations();
  for (const { name, checksum } of await appliedMigrations(sql)) {
    const script = pending.get(name);
    if (script === undefined || sha256(script) !== checksum) {
      throw new PlainError({
        ja: `データベースに適用済みの移行 ${name} が、この版のものと一致しません。より新しい版の Shinsa で作られた可能性があります。`,
        en: `The database has a migration, ${name}, that this release does not. A newer Shinsa may have written it.`,
      });
    }
    pending.delete(name);
  }
  return pending;
}

const lockMigrations = (sql: Sql): Promise<unknown> => sql.query('SELECT pg_advisory_xact_lock($1)', [PRISMA_LOCK]);

/** Call it in a transaction. With `only`, the other pending migrations are left for later. */
export async function applyPending(sql: Sql, only?: ReadonlySet<string>): Promise<string[]> {
  await lockMigrations(sql);
  await sql.query(HISTORY);
  const pending = await pendingMigrations(sql);
  for (const name of pending.keys()) if (only && !only.has(name)) pending.delete(name);
  for (const [name, script] of pending) {
    await sql.query(script);
    await sql.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), sha256(script), name],
    );
  }
  return [...pending.keys()];
}

/** Whether Shinsa's tables are there, and whether this role owns them or may make them. */
async function standing(sql: Sql): Promise<{ begun?: boolean; owner?: boolean }> {
  const { rows } = await sql.query<{ begun: boolean; owner: boolean }>(
    `SELECT c.oid IS NOT NULL AS begun,
            coalesce(pg_has_role(relowner, 'USAGE'), has_schema_privilege(current_schema(), 'CREATE')) AS owner
       FROM to_regclass('_prisma_migrations') AS history LEFT JOIN pg_class c ON c.oid = history`,
  );
  return rows[0] ?? {};
}

async function isCurrent(sql: Sql): Promise<boolean> {
  if ((await pendingMigrations(sql)).size > 0) return false;
  const version = await assertSchemaCompatibility(sql, QUEUE_SCHEMA).catch((error: unknown) =>
    error instanceof SchemaMigrationRequiredError ? 0 : explainRights(error),
  );
  return version >= LATEST_SCHEMA_VERSION;
}

function asOwner(database: Database, work: (sql: Sql) => Promise<void>): Promise<void> {
  return database.transaction(async (sql) => {
    await lockMigrations(sql);
    // PostgreSQL only warns of a grant that it does not make.
    if ((await standing(sql)).owner) return work(sql);
    throw new PlainError({
      ja: '権限を与えられるのは、テーブルの所有者だけです。DATABASE_URL に所有者を指定してください。',
      en: "Only the tables' owner can grant rights. Give the owner in DATABASE_URL.",
    });
  });
}

/**
 * Applies all that is pending, or nothing, and returns the names. Safe when several processes start at once.
 * Under another role than the owner it only checks that nothing is pending.
 */
export async function migrate(database: Database): Promise<string[]> {
  await requireSuitableServer(database.pool);
  const { begun, owner } = await standing(database.pool);
  if (!owner) {
    if (begun && (await isCurrent(database.pool))) return [];
    throw new PlainError({
      ja: '未適用の移行がありますが、DATABASE_URL のロールには適用する権限がありません。データベースの所有者で shinsa migrate を実行してください。',
      en: "Migrations are pending, and the role in DATABASE_URL may not apply them. Run shinsa migrate as the database's owner.",
    });
  }
  const applied = await database.transaction(applyPending);
  const client = await database.pool.connect();
  try {
    await runMigrations(client, QUEUE_SCHEMA);
  } finally {
    client.release();
  }
  await asOwner(database, renewServiceRoles);
  return applied;
}

/** Admits a role that can only read and append to the record. Later migrations keep its rights up. */
export function grantServiceRole(database: Database, role: string): Promise<void> {
  return asOwner(database, (sql) => admitServiceRole(sql, role));
}
