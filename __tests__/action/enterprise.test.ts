import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { CLEAN, MISTAKE, useAction } from '../support/action.js';

const world = useAction();

beforeEach(() => world.reset({ enterprise: true }));

test("Enterprise Server is reached at its own paths, and links use the server's address", async () => {
  const pull = world.open(CLEAN, MISTAKE);
  const env = {
    GITHUB_API_URL: `${world.github.apiUrl}/`,
    GITHUB_SERVER_URL: 'https://git.example/',
  };
  await world.run(pull, { env });

  expect(world.marks).toHaveLength(1);
  expect(world.github.requests.filter(({ answer }) => answer.status >= 400)).toEqual([]);
  const links = pull.comments[0].body.match(/https?:[^)]+/g);
  expect(links.filter((url) => !url.startsWith('https://git.example/acme/shop/'))).toEqual([]);
});

test.each([
  ['the address of its API', { gitea: true }, {}],
  ["its runner's variable", {}, { FORGEJO_ACTIONS: 'true' }],
])('on Gitea or Forgejo, known by %s, it stops with one line', async (_, server, env) => {
  await world.reset(server);
  const job = await world.run(world.open(CLEAN, MISTAKE), { env });
  expect(job.exitCode).toBe(1);
  expect(job.log).toMatch(/^::error::.*Gitea or Forgejo.*tasklint diff.*\n$/);
  expect(world.asked()).toEqual([]);
});

test("every request goes through the runner's proxy", async () => {
  const { port } = world.github.server.address();
  const tunnels = new Set();
  const proxy = createServer().on('connect', (_, client) => {
    const server = connect(port, '127.0.0.1', () => {
      tunnels.add(server.localPort);
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      client.pipe(server).pipe(client);
    });
    for (const socket of [client, server]) socket.on('error', () => socket.destroy());
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const origins = new Set();
  world.github.server.on('request', ({ socket }) => origins.add(socket.remotePort));

  const pull = world.open(CLEAN, MISTAKE);
  // The toolkit bypasses a proxy for loopback, but not in this spelling.
  const env = {
    GITHUB_API_URL: `http://[::ffff:127.0.0.1]:${port}/api/v3`,
    http_proxy: `http://127.0.0.1:${proxy.address().port}`,
  };
  await world.run(pull, { env });
  proxy.close();

  expect(pull.comments).toHaveLength(1);
  expect([...origins].filter((origin) => !tunnels.has(origin))).toEqual([]);
});
