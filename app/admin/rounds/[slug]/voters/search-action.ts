import * as z from 'zod';
import type { Permission } from '@/lib/auth/permissions';
import { slug, text } from '@/lib/forms/fields';
import { formAction, type FormAction } from '@/lib/forms/form-action';
import { ok, refuse } from '@/lib/result';
import { findRound } from '@/lib/rounds/find-round';
import { votersKnownAs } from '@/lib/voters/find-voters';

/** Goes straight to the voter whose number, e-mail address or code was typed, or else to a list. */
export function voterSearchAction(
  permission: Permission,
  list: string,
  voterPage: string,
): FormAction {
  return formAction({
    permission,
    schema: z.object({ slug, q: text(300) }),
    async run(_actor, { slug, q }) {
      const round = await findRound(slug);
      return round ? ok((await votersKnownAs(round.id, [q])).get(q)) : refuse('not-found');
    },
    done(voter, { slug, q }) {
      const path = voter ? `${voterPage}/${voter.id}` : `${list}?${new URLSearchParams({ q })}`;
      return { redirect: `/admin/rounds/${slug}/${path}` };
    },
  });
}
