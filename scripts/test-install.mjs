// Installs the last commit from a tarball and from a git URL, with real npm and the registry, and
// runs e2e/install against each. Name `tarball` or `git` to try one.
import { mkdirSync, mkdtempSync, chmodSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { generateClient, install, run } from './steps.mjs';

/** Each gives what a city passes to `npm install`. */
const WAYS = {
  tarball(clone, scratch) {
    run('npm', ['pack', '--loglevel=warn', '--pack-destination', scratch], { cwd: clone });
    const tarball = readdirSync(scratch).find((name) => name.endsWith('.tgz'));
    // Without scripts PostgreSQL lacks its links, which a read-only package cannot be given.
    return ['--ignore-scripts', join(scratch, tarball)];
  },
  git: (clone) => [`git+${pathToFileURL(clone)}`],
};

const ways = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WAYS);
if (!ways.every((way) => Object.hasOwn(WAYS, way))) {
  console.error(`Name ${Object.keys(WAYS).join(' or ')}, or nothing for both.`);
  process.exit(2);
}

install();
generateClient();
for (const way of ways) {
  const scratch = mkdtempSync(join(tmpdir(), 'evenshare-install-'));
  chmodSync(scratch, 0o755);
  const [clone, city] = [join(scratch, 'clone'), join(scratch, 'miasto Łódź')];
  console.log(`Installing by ${way} in ${scratch}, which stays if anything fails.`);
  run('git', ['clone', '--quiet', '.', clone]);
  mkdirSync(city);
  writeFileSync(join(city, 'package.json'), '{}\n');
  run('npm', ['install', ...WAYS[way](clone, scratch)], { cwd: city });
  rmSync(clone, { recursive: true });

  const env = { ...process.env, INSTALLED_IN: city };
  run('npm', ['exec', '--', 'playwright', 'test', '--config', 'e2e/install'], { env });
  rmSync(scratch, { recursive: true });
}
