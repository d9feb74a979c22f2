import { Agent, request } from 'node:http';

const PATIENCE_MS = 30_000;

function send(agent, port, { path, headers, body }) {
  return new Promise((resolve) => {
    const method = body ? 'POST' : 'GET';
    const options = { agent, host: '127.0.0.1', port, path, method, headers };
    request({ ...options, signal: AbortSignal.timeout(PATIENCE_MS) }, (response) => {
      let text = '';
      response.on('data', (chunk) => (text += chunk));
      response.on('close', () => resolve(response.complete && response.statusCode === 200 && text));
    })
      .on('error', () => resolve(false))
      .end(body);
  });
}

/** Adds up requests of one kind to a port on loopback, over several short turns. */
export class Load {
  answers = [];
  errors = 0;
  #seconds = 0;

  /** `next` gives the next request, or nothing when they have run out. */
  constructor(port, next) {
    Object.assign(this, { port, next });
  }

  get rate() {
    return this.answers.length / this.#seconds;
  }

  async run({ connections, seconds }) {
    const agent = new Agent({ keepAlive: true, maxSockets: connections });
    const start = performance.now();
    const elapsed = () => (performance.now() - start) / 1000;
    const connection = async () => {
      for (let next; elapsed() < seconds && (next = this.next());) {
        const answer = await send(agent, this.port, next);
        if (answer) this.answers.push(answer);
        else this.errors++;
      }
    };
    await Promise.all(Array.from({ length: connections }, connection));
    this.#seconds += elapsed();
    agent.destroy();
    return this;
  }
}
