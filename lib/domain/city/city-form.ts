import * as z from 'zod';
import { locales } from '@/lib/platform/i18n/catalogue';
import { checkbox, optional, requiredText, text } from '@/lib/platform/input/fields';

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

function isTileAddress(address: string): boolean {
  const complete = [/\{z\}/, /\{x\}/, /\{-?y\}/].every((part) => part.test(address));
  // Leaflet throws on any other placeholder, such as a key that was never filled in.
  const filled = address.replace(/\{(?:[zxsr]|-?y)\}/g, 'a');
  return complete && /^https:\/\/[^\s{}]+$/.test(filled) && URL.canParse(filled);
}

export const cityForm = z
  .object({
    name: requiredText(80),
    country: text(80),
    timeZone: requiredText(80).refine(isTimeZone, 'choose'),
    locale: z.enum(locales),
    contact: text(500),
    accentColor: requiredText(7).refine((colour) => /^#[0-9a-f]{6}$/i.test(colour), 'colour'),
    // With no file chosen, a browser sends an empty one or an empty text.
    logo: optional(z.file()),
    removeLogo: checkbox,
    privacyStatement: text(50_000),
    accessibilityStatement: text(50_000),
    mapTilesUrl: optional(text(500).refine(isTileAddress, 'tiles-address')),
    mapAttribution: text(1000),
  })
  .refine((city) => !city.mapTilesUrl || city.mapAttribution, {
    path: ['mapAttribution'],
    error: 'required',
  });
