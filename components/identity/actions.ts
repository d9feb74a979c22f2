'use server';

import { getLocale, getTranslations } from 'next-intl/server';
import * as z from 'zod';
import { refuse } from '@/lib/core/basics/result';
import { sendSmsCode } from '@/lib/domain/identity/sms-code';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { identityPath, votePath } from '@/lib/domain/rounds/paths';
import { optional, recordId, requiredText, slug, text } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
import { declarationFields, detailsFields } from '@/lib/web/session/identity-fields';
import { clientAddress, startSession } from '@/lib/web/session/session';
import { setPendingPhone } from './pending-phone';

const forPhone = z.object({
  round: slug,
  phone: requiredText(50),
  next: optional(z.enum(['details', 'declare'])),
});

const toBallot = (_session: void, { round }: { round: string }): { redirect: string } => ({
  redirect: votePath(round),
});

export const requestSmsCode = formAction({
  permission: 'public',
  schema: forPhone.extend({ again: text(10) }),
  async run(_actor, { round: slug, phone }) {
    const round = await findPublicRound(slug);
    if (!round) return refuse('not-found');
    return sendSmsCode(round, {
      phone,
      locale: await getLocale(),
      clientAddress: await clientAddress(),
    });
  },
  async done(phone, { round, next, again }) {
    await setPendingPhone(phone);
    if (again) return { notice: (await getTranslations('signIn.code'))('resent') };
    return { redirect: identityPath(round, 'code', next) };
  },
});

export const enterSmsCode = formAction({
  permission: 'public',
  schema: forPhone.extend({ code: requiredText(100) }),
  run: (_actor, { phone, code }) => startSession('sms-code', { phone, code }),
  async done(_session, { round, next }) {
    await setPendingPhone(null);
    return { redirect: next ? identityPath(round, next) : votePath(round) };
  },
});

export const enterDetails = formAction({
  permission: 'public',
  schema: detailsFields,
  run: (_actor, input) => startSession('register', input),
  done: toBallot,
});

export const declareOneself = formAction({
  permission: 'public',
  schema: declarationFields,
  run: (_actor, input) => startSession('declaration', input),
  done: toBallot,
});

export const chooseMember = formAction({
  permission: 'public',
  schema: z.object({ round: slug, voterId: recordId }),
  run: (_actor, input) => startSession('household', input),
  done: toBallot,
});
