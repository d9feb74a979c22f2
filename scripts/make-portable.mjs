// What `next build` leaves in .next is tied to the checkout. This unties it, for `npm pack`.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const LINKS = '.next/node_modules';

export function makePortable() {
  importPackagesByName();
  for (const extension of ['js', 'json']) {
    const checkout = JSON.stringify(process.cwd()).slice(0, -1);
    edit(`.next/required-server-files.${extension}`, (text) => text.replaceAll(checkout, '".'));
  }
}

/** Packages left out of the bundle are imported through links like sharp-1a2b, which npm drops. */
function importPackagesByName() {
  if (!existsSync(LINKS)) return;
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const renames = readdirSync(LINKS)
    .flatMap((name) =>
      name.startsWith('@') ? readdirSync(join(LINKS, name)).map((one) => `${name}/${one}`) : name,
    )
    .map((link) => ({ link, name: link.replace(/-[0-9a-f]+$/, '') }));
  const stray = renames.find(({ name }) => !dependencies[name]);
  if (stray) throw new Error(`The pages load ${stray.name}, so it has to be in "dependencies".`);

  for (const file of readdirSync('.next/server', { recursive: true })) {
    if (!file.endsWith('.js')) continue;
    edit(join('.next/server', file), (text) =>
      renames.reduce((renamed, { link, name }) => renamed.replaceAll(link, name), text),
    );
  }
  rmSync(LINKS, { recursive: true });
}

function edit(file, change) {
  const before = readFileSync(file, 'utf8');
  const after = change(before);
  if (after !== before) writeFileSync(file, after);
}
