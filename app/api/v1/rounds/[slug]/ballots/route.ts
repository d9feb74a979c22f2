import { refuse } from '@/lib/core/basics/result';
import { castBallot } from '@/lib/domain/ballots/cast-ballot';
import { limitGuessing } from '@/lib/domain/voters/limit-guessing';
import { parseInput } from '@/lib/platform/input/parse-input';
import { describedBy } from '@/lib/web/api/described-by';
import { route } from '@/lib/web/api/route';
import { ballotSchema, receiptSchema } from '@/lib/web/api/schemas/ballot';
import { bearerToken } from '@/lib/web/http/bearer-token';
import { readJson } from '@/lib/web/http/read-json';
import { clientAddress } from '@/lib/web/session/session';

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
