import { getTranslations } from 'next-intl/server';
import type { FormState } from '@/lib/web/actions/state';

/** The `done` of a form that stays on its page. */
export async function saved(): Promise<FormState> {
  return { notice: (await getTranslations('admin'))('saved') };
}
