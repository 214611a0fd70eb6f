import type { Repository } from '../../api/client.js';

/** Runs a GraphQL query that takes `$owner` and `$repo`, and gives its `repository` field. */
export type Query = <T>(text: string, variables: Readonly<Record<string, unknown>>) => Promise<T>;

/** Queries that are not retried, wait for no rate limit and end when the signal aborts. */
export function queryUntil({ client, at }: Repository, signal: AbortSignal): Query {
  return async <T>(text: string, variables: Readonly<Record<string, unknown>>) => {
    const request = { failFast: true, signal };
    return (await client.graphql<{ repository: T }>(text, { ...at, ...variables, request }))
      .repository;
  };
}

/**
 * Looks up blobs with one query. An expression that names no blob is left out of the answer.
 * @param expressions Each is an object id or `COMMIT:PATH`. Paths are untrusted, so they are sent as
 * variables and never as part of the query's text.
 */
export async function queryBlobs<T extends { readonly oid: string }>(
  query: Query,
  { name, fields }: { readonly name: string; readonly fields: string },
  expressions: readonly string[],
): Promise<Map<string, T>> {
  if (expressions.length === 0) return new Map();
  const variables = expressions.map((expression, index) => [`blob${index}`, expression] as const);
  const declared = variables.map(([key]) => `$${key}: String!`);
  const objects = variables.map(
    ([key]) => `${key}: object(expression: $${key}) { ... on Blob { oid ${fields} } }`,
  );
  const answer = await query<Readonly<Record<string, T | Record<string, undefined> | null>>>(
    `query ${name}($owner: String!, $repo: String!, ${declared.join(', ')}) {
      repository(owner: $owner, name: $repo) { ${objects.join(' ')} }
    }`,
    Object.fromEntries(variables),
  );
  return new Map(
    variables.flatMap(([key, expression]) => {
      const blob = answer[key];
      return blob?.oid ? [[expression, blob as T]] : [];
    }),
  );
}
