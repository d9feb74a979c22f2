import boundaries from 'eslint-plugin-boundaries';

/** Lowest first. A folder imports only those before it, so that no cycle can form. */
export const LAYERS = {
  core: ['basics', 'counting', 'formats', 'election', 'explain', 'bundle'],
  platform: ['env', 'db', 'jobs', 'i18n', 'input', 'access', 'log', 'mail', 'sms', 'pictures'],
  domain: [
    ...['city', 'accounts', 'rounds', 'projects', 'budgets', 'review', 'staff', 'voters'],
    ...['ballots', 'identity', 'imports', 'paper', 'stations', 'results', 'print', 'lifecycle'],
    'doctor',
  ],
  web: ['http', 'i18n', 'session', 'actions', 'api'],
  entry: ['installation', 'demo', 'server', 'cli'],
};

const LIB = Object.entries(LAYERS).flatMap(([layer, folders]) =>
  folders.map((folder) => `lib/${layer}/${folder}`),
);
const FOLDERS = [...LIB, 'components', 'app'];

function allowedFor(folder) {
  const below = FOLDERS.slice(0, FOLDERS.indexOf(folder));
  return LIB.includes(folder) ? below : below.filter((other) => !other.startsWith('lib/entry/'));
}

export const layers = {
  files: ['{app,components,lib}/**/*.{ts,tsx}'],
  plugins: { boundaries },
  settings: {
    'import/resolver': { typescript: true },
    'boundaries/elements': [...FOLDERS, 'messages'].map((folder) => ({
      type: folder,
      pattern: folder,
      partialMatch: false,
    })),
  },
  rules: {
    'boundaries/no-unknown-files': 'error',
    'boundaries/dependencies': [
      'error',
      {
        default: 'disallow',
        message:
          '{{from.element.types.[0]}} lies below {{to.element.types.[0]}} and cannot import it.',
        policies: FOLDERS.map((folder) => ({
          from: { element: { type: folder } },
          allow: { to: { element: { types: ['messages', ...allowedFor(folder)] } } },
        })),
      },
    ],
  },
};
