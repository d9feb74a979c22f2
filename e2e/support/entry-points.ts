import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';

const manifest = (name) => JSON.parse(readFileSync(`.next/${name}.json`, 'utf8'));
const METHODS = /\b(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\b/g;

/** Everything that the production build answers to, by its name in the access table. */
export function entryPoints() {
  const found = new Map();
  const paths = manifest('app-path-routes-manifest');
  for (const [file, path] of Object.entries(paths)) {
    // Next.js adds error pages, which have no such file.
    const source = ['.ts', '.tsx']
      .map((ending) => `app${file}${ending}`)
      .find((name) => existsSync(name));
    if (!source) continue;
    if (file.endsWith('/page')) {
      found.set(`page ${path}`, { kind: 'page', method: 'GET', path });
      continue;
    }
    const exported = readFileSync(source, 'utf8')
      .match(/^export [^=(]*/gm)
      .join();
    for (const method of exported.match(METHODS))
      found.set(`${method} ${path}`, { kind: 'route', method, path });
  }
  for (const [id, action] of Object.entries(manifest('server/server-reference-manifest').node)) {
    const name = `action ${dirname(action.filename).replace(/^app/, '')}#${action.exportedName}`;
    const page = Object.keys(action.workers).map((file) => paths[file.slice('app'.length)]);
    found.set(name, {
      kind: 'action',
      method: 'POST',
      path: page.find((path) => !path.startsWith('/_')),
      id,
    });
  }
  return found;
}

/** Sends the request that a browser would; an action gets an empty form. */
export async function visit({ kind, method, id }, address, cookie) {
  const headers = { cookie, ...(kind === 'action' && { 'next-action': id }) };
  let body;
  if (kind === 'action') {
    body = new FormData();
    body.set('0', '[{},"$K1"]');
  }
  const url = process.env.EVENSHARE_URL + address;
  const response = await fetch(url, { method, headers, body, redirect: 'manual' });
  return { status: response.status, headers: response.headers, text: await response.text() };
}
