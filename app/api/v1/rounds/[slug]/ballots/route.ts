import { describedBy } from '@/lib/api/described-by';
import { ballotSchema, receiptSchema } from '@/lib/api/schemas/ballot';
import { clientAddress } from '@/lib/auth/session';
import { castBallot } from '@/lib/ballots/cast-ballot';
import { parseInput } from '@/lib/forms/parse-input';
import { bearerToken } from '@/lib/http/bearer-token';
import { readJson } from '@/lib/http/read-json';
import { route } from '@/lib/http/route';
import { refuse } from '@/lib/result';
import { limitGuessing } from '@/lib/voters/limit-guessing';

// The voting code is the permission, and the ballot box checks it as it stores the ballot.
export const POST = route<{ slug: string }>('public', async ({ request, params }) => {
  const code = bearerToken(request.headers.get('authorization'));
  if (!code) return refuse('unknown-code');
  const body = await readJson(request);
  const ballot = body.ok ? parseInput(ballotSchema, body.value) : body;
  if (!ballot.ok) return ballot;
  const receipt = await limitGuessing(await clientAddress(), () =>
    castBallot(params.slug, { code }, ballot.value),
  );
  return receipt.ok ? Response.json(describedBy(receiptSchema, receipt.value)) : receipt;
});
