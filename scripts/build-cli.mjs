// Builds dist/: the command line, every lib/**/NAME.worker.ts as workers/NAME.js, and the
// `evenshare/counting` library. With --no-types it leaves out the library's declarations.
import { build } from 'esbuild';
import { existsSync } from 'node:fs';
import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');

// Commands need these at every start, and finding them in node_modules is slower than reading them.
const INLINED = /^(@prisma\/|(commander|fraction\.js|pg|use-intl\/core|zod)$)/;

// Node 20 has no `navigator`, and without it pg loads all of fetch to learn where it is running.
const BANNER = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
globalThis.navigator ??= { userAgent: 'Node.js/20' };`;

const leavePackagesOut = {
  name: 'leave-packages-out',
  setup(bundler) {
    bundler.onResolve({ filter: /^(@[^/]|[a-z])/ }, ({ path, kind, importer }) => {
      const inlined = importer.includes('node_modules') ? path !== 'pg-native' : INLINED.test(path);
      return kind === 'entry-point' || inlined ? undefined : { external: true };
    });
  },
};

// Prisma ships its query compiler as 4 MB of base64 in a script, which is slow to parse.
const wasmAsFile = (files) => ({
  name: 'wasm-as-file',
  setup(bundler) {
    bundler.onLoad({ filter: /\.wasm-base64\.mjs$/ }, async ({ path }) => {
      const { wasm } = await import(pathToFileURL(path));
      files.set(join(dist, 'chunks', 'prisma.wasm'), Buffer.from(wasm, 'base64'));
      const read = "require('node:fs').readFileSync(new URL('prisma.wasm', import.meta.url))";
      return { contents: `export const wasm = ${read};` };
    });
  },
});

const common = {
  absWorkingDir: root,
  outdir: dist,
  bundle: true,
  format: 'esm',
  target: 'node20',
  write: false,
  logLevel: 'warning',
};

export async function buildCli({ types = true } = {}) {
  const workers = (await readdir(join(root, 'lib'), { recursive: true }))
    .filter((file) => file.endsWith('.worker.ts'))
    .map((file) => ({ in: join('lib', file), out: `workers/${basename(file, '.worker.ts')}` }));

  const files = new Map();
  const bundles = await Promise.all([
    build({
      ...common,
      entryPoints: [{ in: 'lib/entry/cli/main.ts', out: 'cli' }, ...workers],
      platform: 'node',
      splitting: true,
      chunkNames: 'chunks/[name]-[hash]',
      plugins: [leavePackagesOut, wasmAsFile(files)],
      banner: { js: BANNER },
    }),
    build({
      ...common,
      entryPoints: [{ in: 'lib/core/counting/index.ts', out: 'counting' }],
      platform: 'neutral',
      packages: 'external',
    }),
  ]);
  for (const { path, text } of bundles.flatMap(({ outputFiles }) => outputFiles))
    files.set(path, text);
  if (types) for (const [path, text] of await declarations()) files.set(path, text);

  // Written in place and pruned afterwards, so that a command running meanwhile finds whole files.
  for (const [path, text] of files) {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(`${path}.${process.pid}`, text);
    await rename(`${path}.${process.pid}`, path);
  }
  for (const name of await readdir(dist, { recursive: true })) {
    const path = join(dist, name);
    const isOurs = /^(chunks|workers).*\.js$/.test(name) || (types && name.endsWith('.d.ts'));
    if (isOurs && !files.has(path)) await rm(path, { force: true });
  }
}

async function declarations() {
  const { default: ts } = await import('typescript');
  const source = join(root, 'lib/core/counting');
  const outDir = join(dist, 'types');
  const program = ts.createProgram([join(source, 'index.ts')], {
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    strict: true,
    target: ts.ScriptTarget.ES2023,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ['lib.es2023.d.ts'],
    types: [],
    rootDir: source,
    outDir,
  });
  const files = new Map();
  const { emitSkipped } = program.emit(undefined, (file, text) => {
    const path = resolve(file);
    const folder = dirname(path).replace(outDir, source);
    // Node's own module resolution wants whole file names.
    const withFileNames = text.replace(/(?<=(?:from |import\()['"])\.[^'"]*/g, (specifier) =>
      existsSync(join(folder, `${specifier}.ts`)) ? `${specifier}.js` : `${specifier}/index.js`,
    );
    files.set(path, withFileNames);
  });
  if (emitSkipped) throw new Error('The declarations of evenshare/counting could not be written.');
  return files;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await buildCli({ types: !process.argv.includes('--no-types') });
}
