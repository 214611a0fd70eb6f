import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, graphql } from 'graphql';
import { ROOT } from '../../support/root.js';
import { may, NOT_ACCESSIBLE, Refusal } from '../refusal.js';
import { isBot } from '../shapes.js';

const SCHEMA = join(ROOT, 'node_modules/@octokit/graphql-schema/schema.graphql');
const TEXT_BYTES = 512_000;

let schema;

/** Queries are validated and run against GitHub's published schema. */
export const graphqlRoutes = [
  {
    operation: 'graphql',
    nameOf: ({ query }) => `graphql/${/query (\w+)/.exec(query)?.[1]}`,
    route: 'POST /graphql',
    async handle({ github, actor, body: { query: source, variables = {} } }) {
      schema ??= buildSchema(readFileSync(SCHEMA, 'utf8'), { assumeValid: true, noLocation: true });
      const refusal = refusalOf(source, github.graphql);
      if (refusal) return { body: { errors: [refusal] } };
      const work = { diffs: 0 };
      const rootValue = {
        viewer: { login: actor.login },
        repository({ owner, name }) {
          const repository = github.repositories.get(`${owner}/${name}`);
          if (!repository) throw failure('NOT_FOUND', 'Could not resolve to a Repository.');
          repository.git.load(Object.values(variables));
          return repositoryNode(repository, actor);
        },
      };
      const { data, errors } = await graphql({
        schema,
        source,
        rootValue,
        contextValue: work,
        variableValues: variables,
      });
      if (work.diffs > github.graphql.mostDiffs) {
        throw new Refusal(502, 'Something went wrong. This may be the result of a timeout.');
      }
      const described = errors?.map((error) => ({
        ...error.toJSON(),
        type: error.originalError?.type,
      }));
      return { body: { data, errors: described } };
    },
  },
];

function refusalOf(source, { mostObjects, unknownFields }) {
  const unknown = unknownFields.find((field) => source.includes(field));
  if (unknown) {
    return { message: `Field '${unknown}' doesn't exist`, extensions: { code: 'undefinedField' } };
  }
  if (source.split('object(').length - 1 <= mostObjects) return null;
  return { type: 'RESOURCE_LIMITS_EXCEEDED', message: 'Resource limits for this query exceeded.' };
}

function failure(type, message) {
  return Object.assign(new Error(message), { type });
}

function repositoryNode(repository, actor) {
  const guarded = (permission, resolve) => (args) => {
    if (!may(actor, permission)) throw failure('FORBIDDEN', NOT_ACCESSIBLE);
    return resolve(args);
  };
  return {
    object: guarded('contents: read', ({ oid, expression }) => {
      const id = oid ?? repository.git.idOf(expression);
      return id && objectNode(repository.git, id);
    }),
    pullRequests: guarded('pull-requests: read', ({ states, baseRefName, orderBy, ...paging }) => {
      const pulls = repository.pullRequests
        .filter(({ state }) => states?.includes(state.toUpperCase()) ?? true)
        .filter(({ base }) => base === (baseRefName ?? base));
      const ordered = orderBy?.direction === 'DESC' ? pulls.toReversed() : pulls;
      return connection(ordered, pullRequestNode)(paging);
    }),
    pullRequest: guarded('pull-requests: read', ({ number }) => {
      const pull = repository.pullRequests[number - 1];
      if (!pull) throw failure('NOT_FOUND', 'Could not resolve to a PullRequest.');
      return pullRequestNode(pull);
    }),
  };
}

function objectNode(git, oid) {
  const object = git.object(oid);
  if (object?.type !== 'tree') return blobNode(oid, object);
  const entries = git.tree(oid, false).map(({ path, mode, type, sha, size = 0 }) => ({
    name: path,
    mode: Number.parseInt(mode, 8),
    type,
    oid: sha,
    size,
  }));
  return { __typename: 'Tree', entries };
}

/** The text is not the bytes: it is converted to UTF-8, loses its BOM and is cut short. */
function blobNode(oid, object) {
  if (object?.type !== 'blob') return null;
  const { bytes } = object;
  const isBinary = bytes.includes(0);
  const text = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1', 0, TEXT_BYTES);
  return {
    __typename: 'Blob',
    oid,
    isBinary,
    byteSize: bytes.length,
    isTruncated: bytes.length > TEXT_BYTES,
    text: isBinary ? null : text.replace(/^\ufeff/, ''),
  };
}

function pullRequestNode(pull) {
  const { git } = pull.repository;
  const tip = git.resolve(pull.base);
  const common = ({ id, author, body }) => ({
    fullDatabaseId: String(id),
    author: actorNode(author),
    body,
  });
  return {
    number: pull.number,
    author: actorNode(pull.author),
    state: pull.state.toUpperCase(),
    title: pull.title,
    body: pull.body ?? '',
    headRefName: pull.branch,
    headRefOid: pull.head,
    baseRefName: pull.base,
    baseRefOid: pull.baseSha,
    baseRef: tip && { target: { __typename: 'Commit', oid: tip } },
    files(paging, work) {
      work.diffs++;
      if (pull.repository.refusesDiffs) return null;
      const files = git.diff(git.mergeBase(tip, pull.head), pull.head);
      return connection(files, ({ path }) => ({ path }))(paging);
    },
    commits: (paging) =>
      connection(git.between(tip, pull.head), (oid) => ({ commit: commitNode(git, oid) }))(paging),
    comments: connection(pull.comments, common),
    reviews: connection(pull.reviews, (review) => ({
      ...common(review),
      state: review.state,
      editor: actorNode(review.editor ?? null),
      commit: { oid: review.commit },
      authorCanPushToRepository: pull.repository.writers.has(review.author),
    })),
  };
}

function commitNode(git, oid) {
  return {
    oid,
    history: (paging) => connection(git.history(oid), (each) => commitNode(git, each))(paging),
  };
}

/** Here, unlike in `viewer`, a bot's login has no suffix. A deleted account is null. */
function actorNode(login) {
  if (login === null) return null;
  return { __typename: isBot(login) ? 'Bot' : 'User', login: login.replace('[bot]', '') };
}

/** A cursor is an item's id, so it outlives a deletion. Items without ids have only one page. */
function connection(items, toNode) {
  return ({ first, last, after }) => {
    const rest = after ? itemsAfter(items, Number(after)) : items;
    const page = () => {
      if (!((first ?? last) <= 100)) {
        throw failure('EXCESSIVE_PAGINATION', '`first` or `last` must be at most 100.');
      }
      return last ? rest.slice(-last) : rest.slice(0, first);
    };
    return {
      totalCount: items.length,
      nodes: () => page().map(toNode),
      pageInfo: () => ({
        hasNextPage: rest.length > first,
        endCursor: page().at(-1)?.id?.toString() ?? null,
      }),
    };
  };
}

function itemsAfter(items, cursor) {
  const isNewestFirst = items.at(0)?.id > items.at(-1)?.id;
  return items.filter(({ id }) => (isNewestFirst ? id < cursor : id > cursor));
}
