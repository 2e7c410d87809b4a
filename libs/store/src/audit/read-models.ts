import type { Change, Table } from '../database/changes.js';
import type { Sql } from '../database/database.js';
import { columnName } from '../database/statement.js';
import { READ_MODELS } from '../events/kinds.js';
import type { Findings } from './findings.js';
import { Roll } from './roll.js';

type Row = Readonly<Record<string, unknown>> & { readonly id: string };

/** Holds the read models against the rows that the events give. A row belongs to one stream. */
export class ReadModelCheck {
  private readonly tables = new Map(
    READ_MODELS.map((table) => [
      table,
      { roll: new Roll(table, 'id'), open: new Map<string, Row>(), final: new Array<Row>() },
    ]),
  );

  constructor(
    private readonly sql: Sql,
    private readonly findings: Findings,
  ) {}

  expect(changes: readonly Change[]): void {
    for (const { verb, table, row } of changes) {
      const { open } = this.tables.get(table) ?? {};
      if (!open) throw new Error(`${table} is projected, but is in no stream's readModels`);
      if (verb === 'remove') open.delete((row as Row).id);
      else open.set((row as Row).id, row as Row);
    }
  }

  /** Only a stream's last version of each row counts, and only if the stream was sound. */
  endStream(sound: boolean): void {
    for (const { open, final } of this.tables.values()) {
      if (open.size === 0) continue;
      if (sound) for (const row of open.values()) final.push(row);
      open.clear();
    }
  }

  async compare(): Promise<void> {
    for (const [table, { roll, final }] of this.tables) {
      const rows = final.splice(0);
      const absent = await this.compareRows(table, rows);
      for (const { id } of rows) if (!absent.has(id)) roll.tick(id);
    }
  }

  async reportStrangers(): Promise<void> {
    for (const { roll } of this.tables.values()) await roll.reportStrangers(this.sql, this.findings);
  }

  /** PostgreSQL compares, so that each value is read as its column's type, as it was when written. */
  private async compareRows(table: Table, rows: readonly Row[]): Promise<Set<string>> {
    const [sample] = rows;
    if (!sample) return new Set();
    const fields = Object.keys(sample).map((field) => [field, columnName(field)] as const);
    const expected = rows.map((row) => {
      const columns: Record<string, unknown> = {};
      for (const [field, column] of fields) columns[column] = row[field];
      return columns;
    });
    const differences = fields.map(([, name]) => `CASE WHEN e.${name} IS DISTINCT FROM t.${name} THEN '${name}' END`);
    const { rows: faulty } = await this.sql.query<{ id: string; absent: boolean; columns: string }>(
      `SELECT * FROM (
         SELECT e.id, t.id IS NULL AS absent, concat_ws(', ', ${differences.join(', ')}) AS columns
           FROM json_populate_recordset(NULL::${table}, $1) AS e
           LEFT JOIN LATERAL (SELECT * FROM ${table} WHERE id = e.id LIMIT 1) AS t ON true
       ) AS compared WHERE columns <> ''`,
      [JSON.stringify(expected)],
    );
    for (const { id, absent, columns } of faulty) {
      if (absent) this.findings.add(`${table} ${id}`, 'is missing', 'ありません');
      else
        this.findings.add(
          `${table} ${id}`,
          `differs from the events in ${columns}`,
          `${columns} がイベントと異なります`,
        );
    }
    return new Set(faulty.filter(({ absent }) => absent).map(({ id }) => id));
  }
}
