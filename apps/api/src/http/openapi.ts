import type { INestApplication } from '@nestjs/common';
import {
  DocumentBuilder,
  SwaggerModule,
  type OpenAPIObject,
  type OperationObject,
  type ResponseObject,
} from '@nestjs/swagger';
import { DISCLAIMER } from '#calc';
import { VERSION } from '#runtime';
import { LOGIN_COOKIE } from '../access/authenticator.js';
import { API_PREFIX } from '../context.js';
import { PROBLEM_TYPE } from './problem.js';

export const DOCS_PATH = '/api/docs';
export const OPENAPI_PATH = `${API_PREFIX}/openapi.json`;

const HOW_TO_SIGN_IN = {
  ja: 'API トークンを「Authorize」に入力するか、`POST /sessions` でログインしてください。',
  en: 'Give an API token under “Authorize”, or sign in with `POST /sessions`.',
};

const opened = <Schemas>(schemas: Schemas): Schemas =>
  JSON.parse(
    JSON.stringify(schemas, (key, value: unknown) => (key === 'additionalProperties' && !value ? undefined : value)),
  ) as Schemas;

/** A later release may add fields to any answer, so a generated client must not refuse those that it does not know. */
function forClients(document: OpenAPIObject): OpenAPIObject {
  const operations = Object.values(document.paths).flatMap((path) => Object.values(path) as OperationObject[]);
  for (const operation of operations) {
    operation.responses = opened(operation.responses);
    const problem = operation.responses.default as ResponseObject;
    problem.content = { [PROBLEM_TYPE]: problem.content?.['application/json'] ?? {} };
  }
  const { Design, ...ofAnswers } = document.components?.schemas ?? {};
  const schemas = { ...opened(ofAnswers), ...(Design && { Design }) };
  return { ...document, components: { ...document.components, schemas } };
}

export function serveOpenApi(app: INestApplication): void {
  const description = [DISCLAIMER.ja + HOW_TO_SIGN_IN.ja, `${DISCLAIMER.en} ${HOW_TO_SIGN_IN.en}`].join('\n\n');
  const head = new DocumentBuilder()
    .setTitle('Shinsa (審査)')
    .setDescription(description)
    .setVersion(VERSION)
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'API token' })
    .addCookieAuth(LOGIN_COOKIE)
    .build();
  const document = (): OpenAPIObject =>
    forClients(SwaggerModule.createDocument(app, head, { operationIdFactory: (_, method) => method }));
  SwaggerModule.setup(DOCS_PATH, app, document, {
    jsonDocumentUrl: OPENAPI_PATH,
    raw: ['json'],
    customSiteTitle: 'Shinsa API',
    swaggerOptions: { validatorUrl: null },
  });
}
