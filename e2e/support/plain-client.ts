import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { entryPoints } from './entry-points';

/** A client for one server on loopback that keeps cookies and, unlike fetch, sends any Host or path. */
export function plainClient(url, usualHeaders = {}) {
  const { port } = new URL(url);
  const built = entryPoints();
  const cookies = new Map();
  const cookiesSet = [];

  /** A body that is a list is sent in chunks, with no length. */
  async function send(path, { headers, body, method = body ? 'POST' : 'GET' } = {}) {
    const cookie = [...cookies.values()].join('; ');
    const all = { ...usualHeaders, cookie, ...headers };
    const sent = request({ host: '127.0.0.1', port, path, method, headers: all, agent: false });
    if (Array.isArray(body)) for (const chunk of body) sent.write(chunk);
    sent.end(Array.isArray(body) ? undefined : body);
    const [answer] = await once(sent, 'response');
    // A refusal can come, and the connection end, while the body is still being sent.
    sent.on('error', () => {});
    for (const line of answer.headers['set-cookie'] ?? []) {
      cookiesSet.push(line);
      cookies.set(line.split('=')[0], line.split(';')[0]);
    }
    return { status: answer.statusCode, headers: answer.headers, text: await text(answer) };
  }

  /** Calls a server action from the page at `path`, as the page's script would. */
  async function act(name, path, fields, { headers, inChunks } = {}) {
    const form = new FormData();
    for (const [field, value] of Object.entries(fields)) form.append(`_1_${field}`, value);
    form.append('0', '[{},"$K1"]');
    const encoded = new Response(form);
    const [, { id }] = [...built].find(([known]) => known.endsWith(`#${name}`));
    const own = { 'next-action': id, 'content-type': encoded.headers.get('content-type') };
    const body = Buffer.from(await encoded.arrayBuffer());
    return send(path, { headers: { ...own, ...headers }, body: inChunks ? [body] : body });
  }

  return { send, act, cookiesSet };
}
