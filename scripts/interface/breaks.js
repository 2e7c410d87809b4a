import { schemaBreaks } from './schema-breaks.js';

function* contentBreaks(before = {}, after = {}, context, at) {
  for (const [type, { schema = {} }] of Object.entries(before)) {
    if (after[type]) yield* schemaBreaks(schema, after[type].schema ?? {}, context, at);
    else yield `${at}: ${type} is gone`;
  }
}

/** `@Endpoint` writes who may call a route into its description. */
function callersOf({ description }) {
  const callers = /^Open to: (.*)\.$/.exec(description)[1].split(', ');
  return callers[0] === 'anyone' ? ['anyone', 'member'] : callers;
}

function* operationBreaks(before, after, roots, at) {
  const [taken, given] = ['in', 'out'].map((way) => ({ ...roots, way }));
  if (before.operationId !== after.operationId) yield `${at}: the operationId changed`;
  const callers = callersOf(after);
  for (const caller of callersOf(before)) {
    if (!callers.includes(caller) && (caller === 'anyone' || !callers.includes('member')))
      yield `${at}: closed to ${caller}`;
  }
  const twin = (parameter, among) => among.find((one) => one.name === parameter.name && one.in === parameter.in);
  for (const parameter of before.parameters) {
    const now = twin(parameter, after.parameters);
    if (now) yield* schemaBreaks(parameter.schema, now.schema, taken, `${at} ${parameter.name}`);
    else yield `${at} ${parameter.name} is gone`;
  }
  for (const parameter of after.parameters) {
    if (parameter.required && !twin(parameter, before.parameters)?.required)
      yield `${at} ${parameter.name} is now required`;
  }
  if (after.requestBody?.required && !before.requestBody?.required) yield `${at}: a body is now required`;
  yield* contentBreaks(before.requestBody?.content, after.requestBody?.content, taken, `${at} body`);
  for (const [status, { content }] of Object.entries(before.responses)) {
    const now = after.responses[status];
    if (now) yield* contentBreaks(content, now.content, given, `${at} ${status}`);
    else yield `${at}: no longer answers ${status}`;
  }
}

function* apiBreaks(before, after) {
  for (const [path, operations] of Object.entries(before.paths)) {
    for (const [method, operation] of Object.entries(operations)) {
      const [at, now] = [`${method.toUpperCase()} ${path}`, after.paths[path]?.[method]];
      if (now) yield* operationBreaks(operation, now, { before, after }, at);
      else yield `${at} is gone`;
    }
  }
}

function* nameBreaks(before, after) {
  for (const [kind, names] of Object.entries(before)) {
    for (const name of names) if (!after[kind]?.includes(name)) yield `${kind}: "${name}" is gone`;
  }
}

const CHECKS = {
  'openapi.json': apiBreaks,
  'design.schema.json': (before, after) => schemaBreaks(before, after, { before, after, way: 'in' }, 'design'),
  'names.json': nameBreaks,
};

/** Every change to one snapshot that would break an outside program or a stored file. */
export const breaksIn = (file, before, after) => [...new Set(CHECKS[file](before, after))];
