// Writes the web app's types from the OpenAPI document of the built API.
import { mkdirSync, writeFileSync } from 'node:fs';
import openapiTypes, { astToString } from 'openapi-typescript';
import { API_PREFIX } from '#api';
import { openApiDocument } from './interface/openapi-document.js';

const FOLDER = 'apps/web/src/generated';

const document = await openApiDocument();
const routes = Object.entries(document.paths).filter(([path]) => path.startsWith(API_PREFIX));
const paths = Object.fromEntries(routes.map(([path, route]) => [path.slice(API_PREFIX.length), route]));
mkdirSync(FOLDER, { recursive: true });
writeFileSync(
  `${FOLDER}/api.ts`,
  astToString(await openapiTypes({ ...document, paths }, { defaultNonNullable: false })),
);
