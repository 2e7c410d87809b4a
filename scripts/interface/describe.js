import { z } from 'zod';
import { CLAUSES, designSchema } from '#calc';
import { SETTING_NAMES } from '#runtime';
import { STREAM_KINDS } from '#store';
import * as analysis from 'shinsa/analysis';
import * as calc from 'shinsa/calc';
import * as verify from 'shinsa/verify';
import { shinsaProgram } from '../../dist/apps/cli/src/program.js';
import { openApiDocument } from './openapi-document.js';

/** Each version that was ever written stays readable, so each has its line. */
const events = () =>
  STREAM_KINDS.flatMap(({ aggregate: { name, schemaVersions } }) =>
    Object.entries(schemaVersions).flatMap(([type, latest]) =>
      Array.from({ length: latest }, (_, index) => `${name}: ${type}, version ${index + 1}`),
    ),
  );

/** A command's first line holds all that it demands, so demanding more is a break. */
const commandLine = () =>
  shinsaProgram().commands.flatMap((command) => {
    const name = `shinsa ${command.name()}`;
    const demanded = [
      ...command.registeredArguments
        .filter(({ required }) => required)
        .map((one) => `<${one.name()}${one.variadic ? '...' : ''}>`),
      ...command.options.filter(({ mandatory }) => mandatory).map(({ flags }) => flags),
    ];
    const options = command.options.flatMap(({ flags, argChoices = [], defaultValue }) => [
      typeof defaultValue === 'string' ? `${flags} (default ${defaultValue})` : flags,
      ...argChoices.map((choice) => `${flags} = ${choice}`),
    ]);
    return [[name, ...demanded].join(' '), ...options.map((option) => `${name} ${option}`)];
  });

const exported = (name, module) => Object.keys(module).map((key) => `${name}: ${key}`);

/** All that outside programs are written against, by the name of its snapshot. */
export async function describeInterface() {
  const openApi = await openApiDocument();
  return {
    'openapi.json': openApi,
    'design.schema.json': { title: 'shinsa-design/1', ...z.toJSONSchema(designSchema, { io: 'input' }) },
    'names.json': {
      events: events().sort(),
      commandLine: commandLine(),
      settings: SETTING_NAMES,
      exports: [
        ...exported('shinsa/calc', calc),
        ...exported('shinsa/verify', verify),
        ...exported('shinsa/analysis', analysis),
      ],
      clauses: [...new Set(CLAUSES.map(({ id }) => id))].sort(),
    },
  };
}
