import { verify } from 'node:crypto';
import { demand, found, Refusal } from '../refusal.js';

const JWT_SECONDS = 600;
const REDELIVERY_MS = 3 * 24 * 60 * 60 * 1000;

/** The routes that take an App's JSON Web Token. */
export function appRoutes(app) {
  const authenticate = (jwt) => verified(app, jwt);
  return [
    {
      operation: 'apps/create-installation-access-token',
      route: 'POST /app/installations/{installation_id}/access_tokens',
      authenticate,
      handle({ params }) {
        found(Number(params.installation_id) === app.installation);
        const { token, expires } = app.issueToken();
        return { status: 201, body: { token, expires_at: new Date(expires).toISOString() } };
      },
    },
    {
      operation: 'apps/list-webhook-deliveries',
      route: 'GET /app/hook/deliveries',
      authenticate,
      handle({ github, path, query }) {
        const rest = app.deliveries.filter(({ id }) => !query.cursor || id < BigInt(query.cursor));
        const page = rest.reverse().slice(0, Math.min(Number(query.per_page ?? 30), 100));
        const next = new URLSearchParams({ ...query, cursor: page.at(-1)?.id });
        const link = `<${github.serverUrl}${path}?${next}>; rel="next"`;
        const json = JSON.stringify(page.map((delivery) => deliveryShape(app, delivery)));
        return {
          headers: page.length < rest.length ? { link } : {},
          body: Buffer.from(json.replace(/"id":"(\d+)"/g, '"id":$1')),
        };
      },
    },
    {
      operation: 'apps/redeliver-webhook-delivery',
      route: 'POST /app/hook/deliveries/{delivery_id}/attempts',
      authenticate,
      handle({ params }) {
        const isIt = ({ id }) => String(id) === params.delivery_id;
        const { event, guid, time } = found(app.deliveries.find(isIt));
        demand(Date.now() - time < REDELIVERY_MS, 'the delivery is too old');
        void app.deliver(event, { guid });
        return { status: 202, body: {} };
      },
    },
  ];
}

function verified(app, jwt = '') {
  const refuse = (message) => new Refusal(401, message);
  const [header, claims, signature = ''] = jwt.split('.');
  const signed = Buffer.from(`${header}.${claims}`);
  if (!verify('sha256', signed, app.publicKey, Buffer.from(signature, 'base64url'))) {
    throw refuse('A JSON web token could not be decoded');
  }
  const [{ alg }, { iss, iat, exp }] = [header, claims].map((part) =>
    JSON.parse(Buffer.from(part, 'base64url')),
  );
  const now = Date.now() / 1000;
  if (alg !== 'RS256' || String(iss) !== String(app.id)) throw refuse('Bad credentials');
  if (!(iat <= now && now < exp && exp <= now + JWT_SECONDS)) {
    throw refuse('The times of the JSON web token are not valid');
  }
  return app;
}

function deliveryShape(app, { id, guid, event, status, time, redelivery }) {
  return {
    id: String(id),
    guid,
    delivered_at: new Date(time).toISOString(),
    redelivery,
    duration: 0,
    status: status >= 200 && status < 300 ? 'OK' : `Invalid HTTP Response: ${status}`,
    status_code: status,
    event: event.name,
    action: event.payload.action ?? null,
    installation_id: app.installation,
    repository_id: event.payload.repository.id,
  };
}
