import * as z from 'zod';
import { ok, refuse } from '@/lib/core/basics/result';
import { findRound } from '@/lib/domain/rounds/find-round';
import { votersKnownAs } from '@/lib/domain/voters/find-voters';
import type { Permission } from '@/lib/platform/access/permissions';
import { slug, text } from '@/lib/platform/input/fields';
import { formAction, type FormAction } from '@/lib/web/actions/form-action';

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
