import { type Command, InvalidArgumentError } from 'commander';
import { withProgress } from './progress';

interface VerifyFlags {
  readonly key?: string;
  readonly fingerprint?: string;
  readonly logHash?: string;
  readonly addenda?: string;
  readonly addendumKey?: string;
  readonly reference?: boolean;
  readonly json?: boolean;
}

export function registerVerify(program: Command): void {
  program
    .command('verify <file-or-url>')
    .description('check an audit bundle and count it again')
    .option('--key <hex>', 'the public key that must have signed it', parseHex)
    .option('--fingerprint <hex>', 'the fingerprint published when voting opened', parseHex)
    .option('--log-hash <hex>', 'the hash of a log entry, noted before publication', parseHex)
    .option('--addenda <file-or-url>', "the round's addenda; its own server is asked anyway")
    .option('--addendum-key <hex>', 'another key that may have signed addenda', parseHex)
    .option('--reference', 'count with the slow implementation that follows the definitions')
    .option('--json', 'print the report as JSON')
    .action(runVerify);
}

function parseHex(given: string): string {
  const digits = given.replace(/[\s:-]/g, '').toLowerCase();
  if (/^[0-9a-f]{64}$/.test(digits)) return digits;
  throw new InvalidArgumentError('It must have 64 hexadecimal digits.');
}

async function runVerify(source: string, flags: VerifyFlags): Promise<void> {
  const { addendaBeside, loadBundle } = await import('./bundle-source');
  const { verifyBundle } = await import('@/lib/core/bundle/verify-bundle');
  const { describeFindings, describeVerified } = await import('./verify-report');
  const { key: publicKey, fingerprint, logHash, addendumKey, reference } = flags;

  const { bundle, sha256 } = await loadBundle(source);
  const addenda = flags.addenda
    ? (await loadBundle(flags.addenda)).bundle
    : await addendaBeside(source);
  const report = withProgress((hooks) =>
    verifyBundle(bundle, {
      publicKey,
      fingerprint,
      logHash,
      addenda,
      addendumKey,
      reference,
      ...hooks,
    }),
  );
  const problems = describeFindings(report);
  if (flags.json) console.log(JSON.stringify({ ...report, sha256, problems }, null, 2));
  else if (report.verified) console.log(describeVerified(report, sha256));
  if (!report.verified) {
    throw new Error(
      [`${source} does not verify.`, ...problems.map((line) => `  ${line}`)].join('\n'),
    );
  }

  if (!publicKey && report.round?.publicKey !== report.round?.announcedKey) {
    console.error(
      `warning: Another key was announced when voting opened: ${report.round?.announcedKey}`,
    );
  }
  if (!publicKey && !fingerprint) {
    console.error(
      'Anyone can sign a bundle: to know that the city did, add --fingerprint or --key.',
    );
  }
}
