const ENTITIES = { quot: '"', amp: '&', lt: '<', gt: '>', '#x27': "'" };

const attribute = (tag, name) =>
  new RegExp(` ${name}="([^"]*)"`)
    .exec(tag)?.[1]
    .replace(/&(quot|amp|lt|gt|#x27);/g, (_, entity) => ENTITIES[entity]);

/** One person's browser, without JavaScript. It asks only the server that it is given. */
export class Visitor {
  #cookies = new Map();
  html = '';

  constructor(origin) {
    this.origin = origin;
  }

  async open(path, body) {
    const cookie = [...this.#cookies.values()].join('; ');
    const response = await fetch(this.origin + path, {
      ...(body && { method: 'POST', body }),
      headers: { cookie, origin: this.origin },
      redirect: 'manual',
      signal: AbortSignal.timeout(60_000),
    });
    for (const line of response.headers.getSetCookie()) {
      this.#cookies.set(line.split('=')[0], line.split(';')[0]);
    }
    Object.assign(this, { path, html: await response.text() });
    if (response.status >= 400) throw new Error(`A page answered ${response.status}.`);
    const next = response.headers.get('location');
    if (!next) return;
    const { pathname, search } = new URL(next, this.origin);
    await this.open(pathname + search);
  }

  /** Sends the form that has the first of these fields. */
  submit(fields) {
    const [first] = Object.keys(fields);
    const form = this.html
      .match(/<form.*?<\/form>/gs)
      .find((one) => one.includes(`name="${first}"`));
    const body = new FormData();
    for (const [tag] of form.matchAll(/<input[^>]* type="hidden"[^>]*>/g)) {
      body.set(attribute(tag, 'name'), attribute(tag, 'value') ?? '');
    }
    for (const [name, value] of Object.entries(fields)) body.set(name, value);
    return this.open(this.path, body);
  }
}
