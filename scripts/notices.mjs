// The build copies other people's code into .next and dist, and their licences ask that their
// notices go with it. Every package that can end up there, or beside it in an image, is listed.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const NOTICES_FILE = 'public/third-party-notices.txt';
const NOTICE = /(^|[.-])(licen[cs]es?|notices?|copying|copyright)([.-]|$)/i;
const CODE = /\.([cm]?[jt]s|map|json)$/;
// Only needed for the build, but their own styles and generated code are in it.
const BUILT_IN = ['node_modules/tailwindcss', 'node_modules/prisma'];
// Next.js carries copies of other packages.
const VENDORED = 'node_modules/next/dist/compiled';

const noticesIn = (folder, options) =>
  readdirSync(folder, options)
    .sort()
    .filter((name) => NOTICE.test(name.split(/[\\/]/).pop()) && !CODE.test(name))
    .filter((name) => statSync(join(folder, name)).isFile());
const read = (...path) =>
  readFileSync(join(...path), 'utf8')
    .replaceAll('\r\n', '\n')
    .trim();

function describe(folder) {
  const { name, version, license, author, repository, homepage } = JSON.parse(
    read(folder, 'package.json'),
  );
  const source = repository?.url ?? repository ?? homepage;
  const facts = [license?.type ?? license, author?.name ?? author, source].filter(Boolean);
  const texts = noticesIn(folder).map((file) => read(folder, file));
  // Some keep their licence, or those of the libraries inside them, in the README.
  const readme = readdirSync(folder).find((file) => /^readme/i.test(file));
  const section = readme && /^#+ *licen[cs][^]*/im.exec(read(folder, readme))?.[0];
  const text =
    texts.join('\n\n') || section || 'The package names its licence, and has no text of it.';
  return [`${name} ${version} (${facts.join('; ')})`, text];
}

export function notices() {
  const { '': _project, ...packages } = JSON.parse(read('package-lock.json')).packages;
  const shipped = Object.keys(packages)
    .filter((folder) => !packages[folder].dev || BUILT_IN.includes(folder))
    .filter((folder) => existsSync(join(folder, 'package.json')));
  const vendored = noticesIn(VENDORED, { recursive: true }).map((file) => [
    `${dirname(file)}, within next`,
    read(VENDORED, file),
  ]);
  const namesByText = new Map();
  for (const [name, text] of [...shipped.map(describe), ...vendored]) {
    namesByText.set(text, (namesByText.get(text) ?? new Set()).add(name));
  }
  const sections = [...namesByText].map(([text, names]) => `${[...names].join('\n')}\n\n${text}`);
  const opening = `Evenshare\n\n${read('LICENSE')}\n\nIt is built with the software below.`;
  return `${[opening, ...sections].join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}
