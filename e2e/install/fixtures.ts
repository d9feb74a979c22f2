import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { isReachable, unprivileged } from '@/lib/platform/db/embedded/account';
import { test as base } from '../support/fixtures';

/** Packs the build, and lends it those of the checkout's packages that it declares. */
function unpackInto(folder) {
  const modules = join(folder, 'node_modules');
  fs.mkdirSync(join(modules, '.bin'), { recursive: true });
  execFileSync('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', modules]);
  const tarball = fs.readdirSync(modules).find((name) => name.endsWith('.tgz'));
  execFileSync('tar', ['-xzf', tarball], { cwd: modules });
  fs.renameSync(join(modules, 'package'), join(modules, 'evenshare'));

  const { bin, dependencies } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  fs.symlinkSync(join('..', 'evenshare', bin.evenshare), join(modules, '.bin', 'evenshare'));
  for (const name of Object.keys(dependencies)) {
    fs.mkdirSync(dirname(join(modules, name)), { recursive: true });
    fs.symlinkSync(fs.realpathSync(join('node_modules', name)), join(modules, name));
  }
}

export const test = base.extend({
  /**
   * An installed package: its `folder`, and the `program` that runs it from a writable `home`.
   * Under root it runs as "nobody", to whom the package is read-only.
   */
  city: async ({}, use) => {
    const scratch = fs.mkdtempSync(join(tmpdir(), 'evenshare-city-'));
    fs.chmodSync(scratch, 0o755);
    const folder = process.env.INSTALLED_IN ?? join(scratch, 'miasto Łódź');
    if (!process.env.INSTALLED_IN) unpackInto(folder);

    const needed = [process.execPath, join(folder, 'node_modules', 'next')];
    const account = needed.every(isReachable) ? unprivileged : undefined;
    const home = join(scratch, 'home');
    fs.mkdirSync(home);
    if (account) fs.chownSync(home, account.uid, account.gid);
    const command = [join(folder, 'node_modules', '.bin', 'evenshare')];
    const program = { command, cwd: home, env: { HOME: home }, ...account };
    // The npm that runs the tests passes down the paths of its own cache and settings.
    const env = Object.fromEntries(
      Object.keys(process.env)
        .filter((name) => name.startsWith('npm_'))
        .map((name) => [name, undefined]),
    );
    const npx = {
      ...program,
      command: ['npx', '--offline', 'evenshare'],
      cwd: folder,
      env: { ...env, ...program.env },
    };
    await use({ folder, home, data: join(home, 'data'), program, npx });
    fs.rmSync(scratch, { recursive: true });
  },
});
