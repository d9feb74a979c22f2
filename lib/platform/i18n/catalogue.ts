import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RoundKind } from '@/lib/core/election/round-kind';
import { logEvent } from '@/lib/platform/env/events';
import { packageRoot } from '@/lib/platform/env/package-root';
import { english, type Catalogue } from './english';
import { differences, forKind } from './for-kind';
import { overlay, type MessageTree } from './overlay';

const LOCALE_FOLDER = /^[a-z]{2,3}(-[A-Z]{2})?$/;

/** Read at run time, so that a city corrects or adds a language without a build. */
const folders = [
  join(/* turbopackIgnore: true */ packageRoot(), 'messages'),
  process.env.EVENSHARE_MESSAGES,
].filter((folder): folder is string => Boolean(folder));

/** English, then every other language that has a folder. */
export const locales: readonly string[] = [
  ...new Set([
    'en',
    ...folders
      .flatMap((folder) => readdirSync(/* turbopackIgnore: true */ folder))
      .filter((name) => LOCALE_FOLDER.test(name))
      .sort(),
  ]),
];

function readLanguage(folder: string, locale: string): MessageTree {
  const language: MessageTree = {};
  // A city's folder may hold a committee's words in a file of their own, by namespace.
  for (const namespace of [...Object.keys(english), 'committee']) {
    const file = join(/* turbopackIgnore: true */ folder, locale, `${namespace}.json`);
    if (!existsSync(/* turbopackIgnore: true */ file)) continue;
    try {
      // trim() also drops the byte-order mark that some editors write.
      language[namespace] = JSON.parse(
        readFileSync(/* turbopackIgnore: true */ file, 'utf8').trim(),
      );
    } catch (cause) {
      logEvent({
        level: 'warn',
        event: 'translations.skipped',
        facts: { file, reason: String(cause) },
      });
    }
  }
  return language;
}

/** A round speaks of projects and money, of candidates and seats, or of questions and answers. */
export type Wording = RoundKind;

function load(locale: string, wording: Wording): Catalogue {
  const languages = folders.map((folder) => readLanguage(folder, locale));
  const worded = languages.map((language) => forKind(language, wording));
  // A city's correction that names no kind is about projects, and leaves the other kinds' words.
  const ownWords = worded.map((language, at) =>
    differences(language, forKind(languages[at], 'budget')),
  );
  const older = wording === 'committee' ? languages.map(({ committee }) => committee) : [];
  return [...worded, ...ownWords, ...older].reduce<Catalogue>(overlay, forKind(english, wording));
}

const loaded = new Map<string, Catalogue>();

/** Every message in one language, with English wherever it has a gap. */
export function catalogueFor(locale: string, wording: Wording = 'budget'): Catalogue {
  if (!locales.includes(locale)) return catalogueFor('en', wording);
  const key = `${locale} ${wording}`;
  const catalogue = loaded.get(key) ?? load(locale, wording);
  loaded.set(key, catalogue);
  return catalogue;
}
