import { isDeepStrictEqual } from 'node:util';

const REMARKS = ['description', 'title', 'example', '$schema', '$defs', 'readOnly'];
const LOWER = ['minimum', 'minLength', 'minItems'];
const UPPER = ['maximum', 'maxLength', 'maxItems'];
const DEMANDS = ['pattern', 'format', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf', 'propertyNames'];
const STRUCTURE = ['type', 'nullable', 'enum', 'const', 'properties', 'required', 'additionalProperties', 'items'];
const UNDERSTOOD = new Set([...REMARKS, ...LOWER, ...UPPER, ...DEMANDS, ...STRUCTURE]);

function resolve(schema, root) {
  if (schema.allOf?.length === 1) {
    const { allOf, ...rest } = schema;
    return { ...resolve(allOf[0], root), ...rest };
  }
  if (!schema.$ref) return schema;
  const { $ref, ...rest } = schema;
  const target = $ref
    .split('/')
    .slice(1)
    .reduce((node, key) => node[key], root);
  return { ...resolve(target, root), ...rest };
}

function branchesOf(schema, root) {
  const { anyOf, oneOf, ...rest } = resolve(schema, root);
  return (anyOf ?? oneOf)?.flatMap((branch) => branchesOf(branch, root).map((one) => ({ ...rest, ...one }))) ?? [rest];
}

const valuesOf = (schema) => schema.enum ?? ('const' in schema ? [schema.const] : undefined);

/** Whether `wide` allows every value that `narrow` does, looking no deeper than this level. */
function* narrowings(narrow, wide) {
  const widens = narrow.type === 'integer' && wide.type === 'number';
  if (wide.type !== undefined && !isDeepStrictEqual(wide.type, narrow.type) && !widens) yield 'type';
  if (narrow.nullable && !wide.nullable) yield 'nullable';
  for (const key of LOWER) if ((wide[key] ?? -Infinity) > (narrow[key] ?? -Infinity)) yield key;
  for (const key of UPPER) if ((wide[key] ?? Infinity) < (narrow[key] ?? Infinity)) yield key;
  for (const key of DEMANDS) if (wide[key] !== undefined && !isDeepStrictEqual(wide[key], narrow[key])) yield key;
  for (const name of wide.required ?? []) if (!narrow.required?.includes(name)) yield `whether ${name} is required`;
}

function* breaksOfBranch(before, after, context, at) {
  const changes = context.way === 'in' ? narrowings(before, after) : narrowings(after, before);
  for (const what of changes) yield `${at}: ${what} changed`;
  // A keyword that this does not understand may mean anything.
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    if (!UNDERSTOOD.has(key) && !isDeepStrictEqual(before[key], after[key])) yield `${at}: ${key} changed`;
  }
  const [was, is] = [valuesOf(before), valuesOf(after)];
  if (is && !was && context.way === 'in') yield `${at}: now takes only some values`;
  for (const value of was ?? []) if (is && !is.includes(value)) yield `${at}: the value ${value} is gone`;
  for (const [name, schema] of Object.entries(before.properties ?? {})) {
    const now = after.properties?.[name];
    if (now) yield* schemaBreaks(schema, now, context, `${at}.${name}`);
    else yield `${at}.${name} is gone`;
  }
  if (context.way === 'in' && after.additionalProperties === false && before.additionalProperties !== false) {
    yield `${at}: no longer takes other fields`;
  }
  for (const key of ['items', 'additionalProperties']) {
    const [inner, now] = [before[key], after[key]].map((schema) => (typeof schema === 'object' ? schema : undefined));
    if (inner ?? now) yield* schemaBreaks(inner ?? {}, now ?? {}, context, `${at}[]`);
  }
}

/**
 * What would break a program that was written against `before`. The way `in`, all that it sent must still be taken.
 * The way `out`, all that it read must still be there, and of the same type; new fields and new values are no break.
 */
export function* schemaBreaks(before, after, context, at) {
  const [was, is] = [branchesOf(before, context.before), branchesOf(after, context.after)];
  for (const branch of was) {
    const ways = is.map((now) => [...breaksOfBranch(branch, now, context, at)]);
    yield* ways.reduce((fewest, way) => (way.length < fewest.length ? way : fewest));
  }
  const types = new Set(was.map(({ type }) => type));
  if (context.way === 'out' && is.length > was.length && !is.every(({ type }) => types.has(type))) {
    yield `${at}: may now be of another type`;
  }
}
