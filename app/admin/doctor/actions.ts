'use server';

import * as z from 'zod';
import { sendTestMessage } from '@/lib/domain/doctor/send-test-message';
import { emailAddress, requiredText } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
import type { FormState } from '@/lib/web/actions/state';

const said = ({ isSent, text }: { isSent: boolean; text: string }): FormState =>
  isSent ? { notice: text } : { error: text };

export const testMailAction = formAction({
  permission: 'city.manage',
  schema: z.object({ email: emailAddress }),
  run: (actor, { email }) => sendTestMessage(actor, { channel: 'email', to: email }),
  done: (outcome, values) => ({ ...said(outcome), values }),
});

export const testSmsAction = formAction({
  permission: 'city.manage',
  schema: z.object({ phone: requiredText(30) }),
  run: (actor, { phone }) => sendTestMessage(actor, { channel: 'sms', to: phone }),
  done: (outcome, values) => ({ ...said(outcome), values }),
});
