import pg from 'pg';
import { errorCode, PlainError } from '#runtime';
import { JOB_NAMES } from '../queue/jobs.js';
import type { Sql } from './database.js';

export const QUEUE_SCHEMA = 'bullmq';

const APPEND_ONLY = "SELECT tgrelid FROM pg_trigger WHERE tgname = 'append_only'";

/** From the catalogue, so that a later migration's tables cannot be forgotten. */
const GRANTS = `
  WITH schemas AS (SELECT oid, nspname FROM pg_namespace WHERE nspname IN (current_schema(), '${QUEUE_SCHEMA}'))
  SELECT format('GRANT CONNECT, TEMPORARY ON DATABASE %I TO %I', current_database(), $1::text) AS statement
   UNION ALL
  SELECT format('GRANT USAGE ON SCHEMA %1$I TO %2$I; GRANT USAGE ON ALL SEQUENCES IN SCHEMA %1$I TO %2$I', nspname, $1)
    FROM schemas
   UNION ALL
  SELECT format('REVOKE ALL ON %1$s FROM %2$I; GRANT %3$s ON %1$s TO %2$I', oid::regclass, $1,
           CASE WHEN oid IN (${APPEND_ONLY}) THEN 'SELECT, INSERT'
                WHEN relkind = 'v' OR relname IN ('_prisma_migrations', 'migration') THEN 'SELECT'
                ELSE 'SELECT, INSERT, UPDATE, DELETE' END)
    FROM pg_class
   WHERE relnamespace IN (SELECT oid FROM schemas) AND relkind IN ('r', 'p', 'v') AND pg_has_role(relowner, 'USAGE')`;

/** Whether the role, or one that it may become, could alter the record or take the rights to. */
const TOO_STRONG = `
  SELECT FROM pg_roles r, pg_class c
   WHERE pg_has_role($1::name, r.oid, 'MEMBER') AND c.oid IN (${APPEND_ONLY})
     AND (rolsuper OR rolcreaterole OR r.oid = relowner
          OR rolname IN ('pg_write_server_files', 'pg_execute_server_program')
          OR has_schema_privilege(r.oid, relnamespace, 'CREATE')
          OR has_table_privilege(r.oid, c.oid, 'UPDATE, DELETE, TRUNCATE, TRIGGER'))`;

async function grantRights(sql: Sql, role: string): Promise<void> {
  // BullMQ makes a queue's sequence at its first job, which this role may not. It needs temporary tables too.
  await sql.query(`SELECT ${QUEUE_SCHEMA}.next_job_id(name) FROM unnest($1::text[]) AS name`, [JOB_NAMES]);
  const { rows } = await sql.query<{ statement: string }>(GRANTS, [role]);
  await sql.query(rows.map(({ statement }) => statement).join(';\n'));
}

/** Lets a role do all that the API and the worker need, and no more. Call it in a transaction, as the owner. */
export async function admitServiceRole(sql: Sql, role: string): Promise<void> {
  if ((await sql.query('SELECT FROM pg_roles WHERE rolname = $1', [role])).rowCount === 0) {
    const statement = `CREATE ROLE ${pg.escapeIdentifier(role)} LOGIN PASSWORD '…'`;
    throw new PlainError({
      ja: `ロール ${role} がありません。先に作成してください: ${statement}`,
      en: `There is no role ${role}. Make it first: ${statement}`,
    });
  }
  await grantRights(sql, role);
  if ((await sql.query(TOO_STRONG, [role])).rowCount === 0) return;
  throw new PlainError({
    ja: `ロール ${role} は、所有者・スーパーユーザー・CREATEROLE・スキーマの CREATE・他のロールのいずれかの権限で記録を変更できます。LOGIN だけを持つロールを指定してください。`,
    en: `The role ${role} could alter the record: as an owner or superuser, by CREATEROLE or CREATE on the schema, or through another role. Give one that has only LOGIN.`,
  });
}

/** Extends to new tables each role that may append events and may not update them. */
export async function renewServiceRoles(sql: Sql): Promise<void> {
  const { rows } = await sql.query<{ role: string }>(
    `SELECT DISTINCT rolname AS role FROM pg_class c, aclexplode(relacl) JOIN pg_roles ON pg_roles.oid = grantee
      WHERE c.oid = 'events'::regclass AND privilege_type = 'INSERT' AND NOT has_table_privilege(grantee, c.oid, 'UPDATE')`,
  );
  for (const { role } of rows) await grantRights(sql, role);
}

/** For a `catch`: says in plain words that the database's role was refused. */
export function explainRights(error: unknown): never {
  if (errorCode(error) !== '42501' || !(error instanceof Error)) throw error;
  throw new PlainError({
    ja: `DATABASE_URL のロールに権限がありません（${error.message}）。テーブルの所有者で実行してください。API とワーカー用のロールには、所有者が shinsa migrate --grant ROLE で権限を与えます。`,
    en: `The role in DATABASE_URL lacks a right (${error.message}). Run this as the tables' owner, who admits a role for the API and the worker with shinsa migrate --grant ROLE.`,
  });
}
