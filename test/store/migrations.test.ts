import { readdirSync, readFileSync } from 'node:fs';
import { migrate, Store } from '#store';
import { newDatabase } from '../support/services.js';
import { useStore } from '../support/system.js';

const db = useStore();
const TYPES = {
  String: 'text',
  Int: 'int4',
  BigInt: 'int8',
  Float: 'float8',
  Boolean: 'bool',
  Bytes: 'bytea',
  Json: 'jsonb',
};

/** Each column and index that schema.prisma declares, as a line of text. */
function declared() {
  return [...readFileSync('prisma/schema.prisma', 'utf8').matchAll(/^model \w+ \{([^}]*)\}/gm)].flatMap(([, model]) => {
    const table = /@@map\("(\w+)"\)/.exec(model)[1];
    const columns = {};
    const lines = [...model.matchAll(/^ {2}(\w+) +(\w+)(\[\]|\?)?(.*)$/gm)].flatMap(
      ([, field, type, suffix, attributes]) => {
        const column = (columns[field] = /@map\("(\w+)"\)/.exec(attributes)?.[1] ?? field);
        const native = /@db\.(\w+)/.exec(attributes)?.[1].toLowerCase() ?? TYPES[type];
        const line = `${table}.${column} ${suffix === '[]' ? '_' : ''}${native} ${suffix ? 'YES' : 'NO'}`;
        return /@(id|unique)\b/.test(attributes) ? [line, `${table} unique (${column})`] : [line];
      },
    );
    const indexes = [...model.matchAll(/@@(id|unique|index)\(\[(.*?)\]/g)].map(([, kind, fields]) => {
      const names = fields.split(', ').map((field) => columns[/^\w+/.exec(field)[0]]);
      return `${table} ${kind === 'index' ? 'index' : 'unique'} (${names.join(', ')})`;
    });
    return [...lines, ...indexes];
  });
}

test('the migrations give the tables, columns and indexes of schema.prisma', async () => {
  const rows = await db.sql(`
    SELECT format('%s.%s %s %s', table_name, column_name, udt_name, is_nullable) AS line
      FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
     WHERE table_schema = 'public' AND table_type = 'BASE TABLE'
    UNION ALL
    SELECT format('%s %s %s', tablename, CASE WHEN indexdef ~ 'UNIQUE' THEN 'unique' ELSE 'index' END,
                  regexp_replace(substring(indexdef FROM '\\(.*\\)'), '"| \\w+_ops', '', 'g'))
      FROM pg_indexes WHERE schemaname = 'public'`);
  const actual = rows.map(({ line }) => line).filter((line) => !line.startsWith('_prisma'));
  expect(actual.sort()).toEqual(declared().sort());
});

test('processes that start together migrate once', async () => {
  const { url, drop } = await newDatabase();
  const stores = [1, 2, 3].map(() => new Store(url, db.log));
  const applied = await Promise.all(stores.map(migrate));
  await Promise.all(stores.map((store) => store.close()));
  await drop();
  expect(applied.flat()).toEqual(readdirSync('prisma/migrations').filter((name) => /^\d/.test(name)));
});

test.each([
  ['a changed migration', "UPDATE _prisma_migrations SET checksum = 'other'"],
  ['a newer release', "UPDATE _prisma_migrations SET migration_name = '29990101000000_future'"],
])('a database with %s is refused', async (_, statement) => {
  await db.sql(statement);
  await expect(migrate(db.store)).rejects.toThrow('that this release does not');
});
