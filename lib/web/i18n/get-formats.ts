import { getLocale, getTimeZone } from 'next-intl/server';
import { formatsFor, type Formats } from '@/lib/core/basics/locale-formats';

/** For async server components and server actions. */
export async function getFormats(): Promise<Formats> {
  return formatsFor(await getLocale(), await getTimeZone());
}
