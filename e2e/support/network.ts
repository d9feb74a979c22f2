// What stands between browsers, instances and PostgreSQL in a larger city, all on loopback.
import { once } from 'node:events';
import * as http from 'node:http';
import * as net from 'node:net';
import { buffer } from 'node:stream/consumers';

/** Sends each request to the next port in turn, and passes over one that takes no connections. */
export async function startBalancer(port, ports) {
  const answered = ports.map(() => 0);
  let turn = 0;
  const server = http.createServer(async (request, response) => {
    const { method, url: path, headers } = request;
    const body = await buffer(request).catch(() => undefined);
    const forward = (at, triesLeft) =>
      http
        .request({ host: '127.0.0.1', port: ports[at], method, path, headers, agent: false })
        .on('response', (answer) => {
          answered[at]++;
          answer.on('error', () => response.destroy());
          answer.pipe(response.writeHead(answer.statusCode, answer.headers));
        })
        .on('error', ({ code }) => {
          if (code !== 'ECONNREFUSED' || !triesLeft) return response.destroy();
          forward((at + 1) % ports.length, triesLeft - 1);
        })
        .end(body);
    if (body) forward(turn++ % ports.length, ports.length - 1);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { answered, stop: () => server.close().closeAllConnections() };
}

/** A way to a database that can fail as a stopped server does, or as an unplugged one. */
export async function startRelay(databaseUrl) {
  const url = new URL(databaseUrl);
  const port = Number(url.port);
  const sockets = new Set();
  const keep = (socket) => (sockets.add(socket.on('error', () => {})), socket);
  let state = 'open';
  const server = net.createServer((near) => {
    keep(near);
    if (state === 'stopped') near.resetAndDestroy();
    if (state === 'open') near.pipe(keep(net.connect(port, '127.0.0.1'))).pipe(near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url.port = server.address().port;

  const fail = (how, damage) => {
    state = how;
    sockets.forEach(damage);
  };
  const stop = () => fail('stopped', (socket) => socket.destroy());
  return {
    url: url.href,
    stop,
    /** The connections of this moment stay silent for good. */
    unplug: () => fail('unplugged', (socket) => socket.unpipe()),
    mend: () => (state = 'open'),
    remove: () => (stop(), server.close()),
  };
}
