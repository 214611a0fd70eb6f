import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Repository } from './repository.js';
import { actionRoutes } from './routes/actions.js';
import { branchRoutes } from './routes/branches.js';
import { checkRoutes } from './routes/checks.js';
import { commentRoutes } from './routes/comments.js';
import { gitRoutes } from './routes/git.js';
import { graphqlRoutes } from './routes/graphql.js';
import { pullRoutes } from './routes/pulls.js';
import { reviewRoutes } from './routes/reviews.js';
import { userRoutes } from './routes/users.js';
import { serve } from './serve.js';

export const READ_ONLY = { contents: 'read', 'pull-requests': 'read', checks: 'read' };
export const READ_WRITE = { contents: 'read', 'pull-requests': 'write', checks: 'write' };

const API_PATHS = {
  github: { restPath: '', graphqlPath: '/graphql' },
  enterprise: { restPath: '/api/v3', graphqlPath: '/api/graphql' },
  gitea: { restPath: '/api/v1', graphqlPath: '' },
};

/** A GitHub on loopback. It can also be Enterprise Server, or Gitea, which has less of the API. */
export async function startStandIn({ enterprise = false, gitea = false } = {}) {
  const github = new StandIn(gitea ? 'gitea' : enterprise ? 'enterprise' : 'github');
  await once(github.server.listen(0, '127.0.0.1'), 'listening');
  return github;
}

class StandIn {
  /**
   * `{ operation, route, permission, handle }`, named as in GitHub's OpenAPI description. `handle`
   * gets the request and gives `{ status, headers, body }`. A route with an `authenticate` of its
   * own takes other credentials than the tokens issued here.
   */
  routes = [
    ...gitRoutes,
    ...branchRoutes,
    ...commentRoutes,
    ...pullRoutes,
    ...reviewRoutes,
    ...userRoutes,
    ...actionRoutes,
  ];
  /** `{ operation, method, path, query, headers, body, answer }`, in order of arrival. */
  requests = [];
  faults = [];
  /** How long each answer is held back. */
  latencyMs = 0;
  /** The longest chain so far of requests that were each sent after the answer to the last. */
  roundTrips = 0;
  /**
   * GraphQL refuses a query for more than `mostObjects` or with one of `unknownFields`. It runs out
   * of time on a query that needs the diffs of more than `mostDiffs` pull requests.
   */
  graphql = { mostObjects: Infinity, mostDiffs: 40, unknownFields: [] };
  repositories = new Map();
  /** `{ login, permissions }` by token. Delete one to make it expire. */
  tokens = new Map();
  /** By id. See `app.js`. */
  apps = new Map();
  server = createServer((request, response) => serve(this, request, response));
  #folder = mkdtempSync(join(tmpdir(), 'stand-in-'));
  // Past 32 bits, as GitHub's ids are.
  #lastId = 2 ** 32;

  constructor(product) {
    Object.assign(this, { product }, API_PATHS[product]);
    if (product !== 'gitea') this.routes.push(...checkRoutes, ...graphqlRoutes);
  }

  get serverUrl() {
    return `http://127.0.0.1:${this.server.address().port}`;
  }

  get apiUrl() {
    return this.serverUrl + this.restPath;
  }

  nextId() {
    return ++this.#lastId;
  }

  createRepository(fullName, { objectFormat } = {}) {
    const folder = join(this.#folder, String(this.repositories.size));
    const repository = new Repository(this, fullName, folder, objectFormat);
    this.repositories.set(fullName, repository);
    return repository;
  }

  /** A login that ends in `[bot]` makes it an installation token. */
  issueToken({ login = 'github-actions[bot]', permissions = READ_WRITE } = {}) {
    const token = `token-${randomUUID()}`;
    this.tokens.set(token, { login, permissions });
    return token;
  }

  /**
   * Makes requests for an operation (`checks/update`, `graphql/Blobs`, or `*` for any) go wrong:
   * `times` of them, after the first `skip`. See `faults.js` for what an effect is.
   */
  fault(operation, effect, { skip = 0, times = 1 } = {}) {
    this.faults.push({ operation, effect, skip, times });
  }

  async stop() {
    this.server.closeAllConnections();
    await once(this.server.close(), 'close');
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
