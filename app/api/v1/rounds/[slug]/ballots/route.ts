import { ballotSchema, castBallot } from '@/lib/ballots/cast-ballot';
import { parseInput } from '@/lib/forms/parse-input';
import { readJson } from '@/lib/http/read-json';
import { route } from '@/lib/http/route';
import { refuse } from '@/lib/result';

// The voting code is the permission, and the ballot box checks it as it stores the ballot.
export const POST = route<{ slug: string }>('public', async ({ request, params }) => {
  const code = /^Bearer +(.+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  if (!code) return refuse('unknown-code');
  const body = await readJson(request);
  const ballot = body.ok ? parseInput(ballotSchema, body.value) : body;
  const receipt = ballot.ok ? await castBallot(params.slug, { code }, ballot.value) : ballot;
  return receipt.ok ? Response.json(receipt.value) : receipt;
});
