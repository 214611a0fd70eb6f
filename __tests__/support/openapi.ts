import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { ROOT } from './engine.js';

const file = join(ROOT, 'node_modules/@octokit/openapi/generated/api.github.com.json');
const { paths, components } = JSON.parse(readFileSync(file, 'utf8'));
allowNulls(components.schemas);
const ajv = addFormats(new Ajv({ strict: false, logger: false, validateSchema: false }));
ajv.addSchema({ components: { schemas: components.schemas } }, 'github');

/** OpenAPI lets `nullable` stand beside a choice of schemas. Ajv takes it only beside a type. */
function allowNulls(node) {
  if (typeof node !== 'object' || node === null) return;
  Object.values(node).forEach(allowNulls);
  if (node.nullable !== true) return;
  const { type, ...rest } = node;
  for (const key of Object.keys(node)) delete node[key];
  node.anyOf = [{ type: 'null' }, { ...rest, ...(type && { type }), nullable: undefined }];
}

function schemaErrors(schema, value) {
  const text = JSON.stringify(schema).replaceAll('"#/', '"github#/');
  const own = JSON.parse(text);
  allowNulls(own);
  return ajv.validate(own, JSON.parse(JSON.stringify(value))) ? [] : [ajv.errorsText()];
}

const resolved = (node) =>
  node.$ref
    ?.split('/')
    .slice(2)
    .reduce((part, key) => part[key], components) ?? node;

/** Ajv lets unknown fields pass, as GitHub does, but one of ours would be a misspelling. */
function unknownFields(schema, value) {
  if (Array.isArray(value)) return value.flatMap((item) => unknownFields(schema.items, item));
  if (typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    schema.properties[key]
      ? unknownFields(schema.properties[key], inner)
      : [`unknown field ${key}`],
  );
}

/** How a recorded REST request, or the stand-in's answer, departs from GitHub's description. */
export function breaches(github, { operation, query, headers, body, answer }) {
  const [method, path] = github.routes
    .find((each) => each.operation === operation)
    .route.split(' ');
  const described = paths[path][method.toLowerCase()];
  const parameters = (described.parameters ?? []).map(resolved);
  const bodySchema = described.requestBody?.content['application/json'].schema;
  const response = described.responses[answer.status ?? 200];
  const answerSchema = response && resolved(response).content?.['application/json'].schema;
  const isJson = answerSchema && !Buffer.isBuffer(answer.body) && !(answer.status >= 400);
  return [
    ...(described.operationId === operation ? [] : [`is ${described.operationId}`]),
    ...(headers['x-github-api-version'] === '2022-11-28' ? [] : ['no API version']),
    ...Object.entries(query).flatMap(([name, text]) => {
      const schema = parameters.find((each) => each.name === name && each.in === 'query')?.schema;
      if (!schema) return [`unknown parameter ${name}`];
      return schemaErrors(schema, schema.type === 'integer' ? Number(text) : text);
    }),
    ...(bodySchema && (body || described.requestBody.required)
      ? [...schemaErrors(bodySchema, body), ...unknownFields(bodySchema, body)]
      : []),
    ...(response ? [] : [`undocumented status ${answer.status}`]),
    ...(isJson ? schemaErrors(answerSchema, answer.body) : []),
  ].map((breach) => `${operation}: ${breach}`);
}
