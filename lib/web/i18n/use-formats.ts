import { useLocale, useTimeZone } from 'next-intl';
import { formatsFor, type Formats } from '@/lib/core/basics/locale-formats';

/** For client components, and server components that are not async. */
export function useFormats(): Formats {
  return formatsFor(useLocale(), useTimeZone());
}
