import type { Files, Rule } from '../../../model/index.js';
import type { BrainfileBoard } from '../board.js';
import { board, page, settings, TODO } from './examples.js';

const SCHEMA = { 'board.schema.json': '{ "properties": { "title": { "maxLength": 10 } } }' };
const titled = (title: string): Files =>
  page('brainfile.md', 'schema: board.schema.json', `title: ${title}`, ...TODO);

export const legacyRules: Rule<BrainfileBoard> = {
  id: 'brainfile/legacy-rules',
  description: 'A board with a file per task still has `rules`.',
  why: 'Brainfile 0.20 dropped the key, and `brainfile lint --check` fails on it.',
  severity: 'notice',
  tags: ['compatibility', 'project'],
  examples: {
    wrong: settings('«rules»:', '  always: [{ id: 1, rule: Write tests }]'),
    right: settings('agent:', '  instructions: [Always write tests]'),
  },
};

export const unsupportedType: Rule<BrainfileBoard> = {
  id: 'brainfile/unsupported-type',
  description:
    'A Brainfile document is a journal, a checklist or another type that is not a board.',
  why: 'tasklint checks only boards, and says so rather than pass the file in silence.',
  severity: 'notice',
  tags: ['project'],
  examples: { wrong: board('type: «journal»'), right: board('type: board') },
};

export const customSchema: Rule<BrainfileBoard> = {
  id: 'brainfile/custom-schema',
  description: "A schema is neither Brainfile's own nor in the repository.",
  why: 'tasklint never fetches a URL or reads outside the repository, so that schema is not applied.',
  severity: 'notice',
  tags: ['project'],
  examples: {
    given: SCHEMA,
    wrong: board('schema: «https://example.com/board.json»'),
    right: board('schema: board.schema.json'),
  },
};

export const schemaNotFound: Rule<BrainfileBoard> = {
  id: 'brainfile/schema-not-found',
  description: 'A `schema` or `$ref` names a file that the repository does not have.',
  why: 'Nothing holds the board to that schema.',
  severity: 'warning',
  tags: ['project'],
  examples: {
    given: SCHEMA,
    wrong: board('schema: «board.json»'),
    right: board('schema: board.schema.json'),
  },
};

export const schemaViolation: Rule<BrainfileBoard> = {
  id: 'brainfile/schema-violation',
  description: 'A board or task breaks the JSON Schema that the board names.',
  why: 'The team wrote that schema to hold its tasks to, and Brainfile itself never applies it.',
  severity: 'error',
  tags: ['fields'],
  examples: { given: SCHEMA, wrong: titled('«The whole web shop»'), right: titled('Shop') },
};
