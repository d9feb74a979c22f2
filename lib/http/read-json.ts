import { ok, refuse, type Result } from '@/lib/result';

const MOST_BYTES = 1_000_000;

export async function readJson(request: Request): Promise<Result<unknown>> {
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length;
    if (size > MOST_BYTES) return refuse('body-too-large');
    chunks.push(chunk.value);
  }
  try {
    return ok<unknown>(JSON.parse(new TextDecoder().decode(Buffer.concat(chunks))));
  } catch {
    return refuse('malformed-json');
  }
}
