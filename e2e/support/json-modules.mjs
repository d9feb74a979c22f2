// A module hook: lib imports its messages as bundlers allow, without `with { type: 'json' }`.
import { readFile } from 'node:fs/promises';

export async function load(url, context, nextLoad) {
  if (!url.endsWith('.json') || context.importAttributes.type) return nextLoad(url, context);
  const source = `export default ${await readFile(new URL(url), 'utf8')}`;
  return { format: 'module', source, shortCircuit: true };
}
