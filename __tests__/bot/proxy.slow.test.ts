import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { checksOf, FAILED, useBot } from '../support/bot.js';
import { tempFolder } from '../support/cli.js';

const world = useBot();
const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.close()));

async function listen(server) {
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

function splice(client, server) {
  client.pipe(server).pipe(client);
  for (const socket of [client, server]) socket.on('error', () => socket.destroy());
}

/** Puts the stand-in behind TLS, and starts a proxy that tunnels to it and nowhere else. */
async function network() {
  const folder = tempFolder();
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem -subj /CN=localhost -addext subjectAltName=DNS:localhost';
  execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'pipe' });
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => readFileSync(join(folder, name)));

  const tunnels = new Map();
  const arrivals = [];
  const apiPort = await listen(
    createTlsServer({ key, cert }, (client) => {
      arrivals.push(tunnels.get(client.remotePort) ?? 'direct');
      splice(client, connect(world.github.server.address().port, '127.0.0.1'));
    }),
  );
  const proxyPort = await listen(
    createServer().on('connect', ({ url, headers }, client) => {
      const server = connect(apiPort, '127.0.0.1', () => {
        tunnels.set(server.localPort, `${url} ${headers['proxy-authorization']}`);
        client.write('HTTP/1.1 200 OK\r\n\r\n');
        splice(client, server);
      });
    }),
  );
  const settings = {
    GITHUB_API_URL: `https://localhost:${apiPort}`,
    NODE_EXTRA_CA_CERTS: join(folder, 'cert.pem'),
    https_proxy: `http://app:hunter2@127.0.0.1:${proxyPort}`,
  };
  return { settings, apiPort, arrivals };
}

test('the server and its workers reach GitHub only through https_proxy', async () => {
  const { settings, apiPort, arrivals } = await network();
  const bot = await world.start(settings);
  const pull = world.open();
  await world.run(pull);

  expect(checksOf(pull)).toEqual([FAILED]);
  expect(new Set(arrivals)).toEqual(new Set([`localhost:${apiPort} Basic ${btoa('app:hunter2')}`]));
  expect(bot.lines.join('\n')).not.toContain('hunter2');
  expect(bot.stderr).toBe('');
});

test('a host in no_proxy is reached directly', async () => {
  const { settings, arrivals } = await network();
  await world.start({ ...settings, NO_PROXY: 'example.com,localhost' });
  expect(new Set(arrivals)).toEqual(new Set(['direct']));
});

test('a proxy of another kind is refused at the start, and not quoted', async () => {
  const bot = world.launch({ http_proxy: 'socks5://app:hunter2@127.0.0.1:1080' });
  expect(await bot.ended).toBe(2);
  expect(bot.stderr).toContain('The proxy must be a URL that starts with http:// or https://.');
  expect(bot.stderr).not.toContain('hunter2');
});
