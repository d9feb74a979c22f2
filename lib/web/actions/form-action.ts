import { refresh } from 'next/cache';
import { redirect, unstable_rethrow } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import type * as z from 'zod';
import { refuse, type Refusal, type Result } from '@/lib/core/basics/result';
import type { Person } from '@/lib/platform/access/actor';
import { can, type Permission } from '@/lib/platform/access/permissions';
import { ACTIONS_BEGUN, logFault } from '@/lib/platform/env/events';
import { parseForm } from '@/lib/platform/input/parse-form';
import { localPath } from '@/lib/web/http/local-path';
import { currentActor } from '@/lib/web/session/session';
import type { FormState } from './state';

export type FormAction = (previous: FormState, data: FormData) => Promise<FormState>;

type Outcome = FormState & { readonly redirect?: string };

interface Definition<Input, Value> {
  readonly permission: Permission;
  readonly schema: z.ZodType<Input>;
  readonly run: (actor: Person, input: Input) => Promise<Result<Value>>;
  /** Where to go or what to say once it worked. The page is drawn afresh either way. */
  readonly done?: (value: Value, input: Input) => Outcome | Promise<Outcome>;
}

/** A name that is sent more than once becomes a list. */
function fieldsOf<T>(entries: Iterable<[string, T]>): Record<string, T | T[]> {
  const lists = new Map<string, T[]>();
  for (const [name, value] of entries) {
    if (name.startsWith('$ACTION')) continue;
    if (!lists.get(name)?.push(value)) lists.set(name, [value]);
  }
  return Object.fromEntries(
    [...lists].map(([name, values]) => [name, values.length === 1 ? values[0] : values]),
  );
}

async function refusedState(refusal: Refusal, data: FormData): Promise<FormState> {
  const t = await getTranslations('errors');
  const typed = [...data].filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string',
  );
  return {
    error: t(`codes.${refusal.code}`, refusal.values),
    fieldErrors: Object.fromEntries(
      Object.entries(refusal.fields ?? {}).map(([name, { code, values }]) => [
        name,
        t(`fields.${code}`, values),
      ]),
    ),
    values: fieldsOf(typed),
  };
}

async function attempt<Input, Value>(
  { permission, schema, run, done }: Definition<Input, Value>,
  data: FormData,
): Promise<Result<Outcome>> {
  try {
    const actor = await currentActor();
    if (!can(actor, permission)) return refuse(actor.user ? 'forbidden' : 'signed-out');
    const input = await parseForm(schema, fieldsOf(data), getLocale);
    if (!input.ok) return input;
    const result = await run(actor, input.value);
    return result.ok
      ? { ok: true, value: (await done?.(result.value, input.value)) ?? {} }
      : result;
  } catch (error) {
    unstable_rethrow(error);
    // An error page would throw away what was typed.
    logFault('action.failed', error);
    return refuse('unavailable');
  }
}

/** Makes a server action: checks permission, parses the form, and keeps it if it is refused. */
export function formAction<Input, Value>(definition: Definition<Input, Value>): FormAction {
  const action: FormAction = async (_previous, data) => {
    if (!(data instanceof FormData)) throw new TypeError('The action was sent no form');
    ACTIONS_BEGUN.publish(undefined);
    const outcome = await attempt(definition, data);
    if (!outcome.ok) return refusedState(outcome.error, data);
    const { redirect: destination, ...state } = outcome.value;
    refresh();
    if (destination) redirect(localPath(destination));
    return state;
  };
  return Object.assign(action, { permission: definition.permission });
}
