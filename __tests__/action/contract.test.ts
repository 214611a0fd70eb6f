// Checks our requests, and the stand-in's answers, against GitHub's own description of its API.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { pushEvent, workflowRunEvent } from '../../scripts/stand-in/events.js';
import { loseAnswer } from '../../scripts/stand-in/faults.js';
import { CLEAN, mistakes, todo, useAction } from '../support/action.js';
import { ROOT } from '../support/engine.js';

const world = useAction();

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

function complaints(schema, value) {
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

function breaches({ operation, query, headers, body, answer }) {
  const [method, path] = world.github.routes
    .find((each) => each.operation === operation)
    .route.split(' ');
  const described = paths[path][method.toLowerCase()];
  const parameters = described.parameters.map(resolved);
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
      return complaints(schema, schema.type === 'integer' ? Number(text) : text);
    }),
    ...(bodySchema ? [...complaints(bodySchema, body), ...unknownFields(bodySchema, body)] : []),
    ...(response ? [] : [`undocumented status ${answer.status}`]),
    ...(isJson ? complaints(answerSchema, answer.body) : []),
  ].map((breach) => `${operation}: ${breach}`);
}

test("every request and answer is as GitHub's OpenAPI description says", async () => {
  const { github, repository } = world;
  const before = repository.commit('main', {});
  const pull = world.open(CLEAN, {
    ...mistakes(60),
    'TASKS.md': todo('[] Log in'),
    'ROADMAP.md': Buffer.from('- [ ] Café\n', 'latin1'),
  });
  github.fault('checks/create', loseAnswer);
  github.fault('checks/update', loseAnswer);
  await world.run(workflowRunEvent(pull));
  pull.addComment('github-actions[bot]', pull.comments[0].body);
  pull.push({ 'TODO.md': null, 'docs/TODO.md': CLEAN['TODO.md'] });
  await world.run(pull);
  await world.run(pushEvent(repository, 'refs/heads/main', { before, after: pull.baseSha }));

  const isQuery = ({ operation }) => operation.startsWith('graphql');
  const rest = github.requests.filter((request) => !isQuery(request));
  expect([...new Set(rest.flatMap(breaches))]).toEqual([]);
  // The stand-in validates each query against GitHub's schema before it runs it.
  expect(github.requests.filter(isQuery).flatMap(({ answer }) => answer.body.errors ?? [])).toEqual(
    [],
  );
  expect([...new Set(world.asked())].sort()).toEqual([
    'checks/create',
    'checks/get',
    'checks/list-for-ref',
    'checks/update',
    'git/get-blob',
    'git/get-commit',
    'git/get-tree',
    'graphql/Blobs',
    'graphql/Conversation',
    'issues/create-comment',
    'issues/delete-comment',
    'issues/update-comment',
    'pulls/create-review',
    'pulls/get',
    'pulls/list',
    'repos/compare-commits-with-basehead',
  ]);
});

describe('the checks above can fail', () => {
  test('for a request or an answer that breaks the description', () => {
    const request = {
      operation: 'issues/create-comment',
      query: { page: '1' },
      headers: {},
      body: { text: 'Hello' },
      answer: { status: 201, body: { id: 1 } },
    };
    expect(breaches(request)).toHaveLength(5);
  });

  test('for a query that breaks the schema', async () => {
    const response = await fetch(`${world.github.serverUrl}/graphql`, {
      method: 'POST',
      headers: { authorization: `token ${world.github.issueToken()}` },
      body: JSON.stringify({ query: 'query Who { viewer { handle } }' }),
    });
    expect((await response.json()).errors[0].message).toContain('Cannot query field "handle"');
  });
});
