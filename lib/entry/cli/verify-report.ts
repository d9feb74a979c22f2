import { createTranslator } from 'use-intl/core';
import type { Verification } from '@/lib/core/bundle/verify-bundle';
import messages from '../../../messages/en/audit.json';
import { printable, withCommas } from './table';

const t = createTranslator({ locale: 'en', messages });

export function describeFindings({ findings, budgets }: Verification): string[] {
  return [{ name: '', findings }, ...budgets].flatMap(({ name, findings }) =>
    findings.map((finding) =>
      printable(`${name && `${name}: `}${t(`findings.${finding.code}`, finding)}`),
    ),
  );
}

export function describeVerified({ round, budgets }: Verification, sha256?: string): string {
  const { name, currency, fingerprint, publicKey, amendments } = round!;
  const counts = budgets.flatMap(({ name, recount, imported }) => {
    const { ballots, funded, spent } = recount!;
    const money = `${withCommas(spent)} ${currency}`;
    const summary = t('recount.budget', { name, ballots, funded: funded.length, spent: money });
    return imported ? [summary, t('recount.imported', { ballots: imported })] : [summary];
  });
  const changes = amendments.map((change) =>
    change.kind === 'deadline-extended'
      ? `Voting was extended until ${change.votingClosesAt}: ${change.reason}`
      : `Project ${change.project} was withdrawn: ${change.reason}`,
  );
  return [
    `Verified: ${printable(name)}`,
    'The hashes and the signature are valid, and counting again gives every step of the result.',
    '',
    ...[...counts, ...changes].map(printable),
    '',
    `Fingerprint  ${fingerprint}`,
    `Public key   ${publicKey}`,
    ...(sha256 ? [`SHA-256      ${sha256}`] : []),
  ].join('\n');
}
