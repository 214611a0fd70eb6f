import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { found, may, NOT_ACCESSIBLE, Refusal } from './refusal.js';

/** Records one request, and answers it by its route or by a fault that a test has set. */
export async function serve(github, incoming, response) {
  const sent = await text(incoming).catch(() => null);
  if (sent === null) return;

  const url = new URL(incoming.url, github.serverUrl);
  const { route, params } = match(github, incoming.method, url.pathname) ?? {};
  const body = sent === '' ? undefined : JSON.parse(sent);
  const request = {
    operation: route?.nameOf?.(body) ?? route?.operation,
    method: incoming.method,
    path: url.pathname,
    query: Object.fromEntries(url.searchParams),
    headers: incoming.headers,
    body,
  };
  github.requests.push(request);
  const roundTrip = github.roundTrips + 1;
  if (github.latencyMs > 0) await sleep(github.latencyMs);

  const proceed = async () => (request.answer = await answerOf(github, route, params, request));
  const effect = takeFault(github.faults, request.operation);
  const answer = await (effect ? effect({ proceed, response }) : proceed());
  github.roundTrips = Math.max(github.roundTrips, roundTrip);
  if (answer) send(response, answer);
}

function match(github, method, path) {
  for (const route of github.routes) {
    const [routeMethod, template] = route.route.split(' ');
    if (routeMethod !== method) continue;
    const full = template === '/graphql' ? github.graphqlPath : github.restPath + template;
    const pattern = full
      .replace(/\{(ref|path)\}$/, '(?<$1>.+)')
      .replace(/\{(\w+)\}/g, '(?<$1>[^/]+)');
    const parts = new RegExp(`^${pattern}$`).exec(path);
    if (!parts) continue;
    const values = Object.entries(parts.groups ?? {});
    return {
      route,
      params: Object.fromEntries(values.map(([k, v]) => [k, decodeURIComponent(v)])),
    };
  }
  return null;
}

function takeFault(faults, operation) {
  const due = faults.filter(
    (fault) => [operation, '*'].includes(fault.operation) && fault.skip-- <= 0,
  );
  return due.find((fault) => fault.times-- > 0)?.effect;
}

async function answerOf(github, route, params, request) {
  try {
    const token = request.headers.authorization?.replace(/^(?:token|bearer) /i, '');
    const actor = found(route).authenticate ? route.authenticate(token) : github.tokens.get(token);
    if (!actor) throw new Refusal(401, 'Bad credentials');
    const repository =
      params.repo && found(github.repositories.get(`${params.owner}/${params.repo}`));
    if (route.permission && !may(actor, route.permission)) throw new Refusal(403, NOT_ACCESSIBLE);
    const page = (items) => pageOf(items, request, github);
    return await route.handle({ ...request, github, repository, params, actor, page });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { status: error.status, headers: error.headers, body: { message: error.message } };
  }
}

/** The part of a list that a request asks for, and the header that leads to the next. */
function pageOf(all, { path, query }, github) {
  const size = Math.min(Number(query.per_page ?? 30), 100);
  const page = Number(query.page ?? 1);
  const next = `${github.serverUrl}${path}?${new URLSearchParams({ ...query, page: page + 1 })}`;
  return {
    items: all.slice((page - 1) * size, page * size),
    headers: page * size < all.length ? { link: `<${next}>; rel="next"` } : {},
  };
}

function send(response, { status = 200, headers = {}, body }) {
  response.writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers });
  response.end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
}
