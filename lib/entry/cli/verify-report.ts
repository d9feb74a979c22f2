import { createTranslator } from 'use-intl/core';
import type { BallotFigures } from '@/lib/core/bundle/ballot-figures';
import { budgetSentences } from '@/lib/core/bundle/budget-sentences';
import type { NotedEntry } from '@/lib/core/bundle/check-log';
import type { Verification } from '@/lib/core/bundle/verify-bundle';
import { unitOfCurrency } from '@/lib/core/election/round-kind';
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

function describeNoted({ position, action, coversBallots, coversResult }: NotedEntry): string {
  const covers = coversResult
    ? 'It fixes the ballots and the result.'
    : coversBallots
      ? 'It fixes the ballots, from which the result follows.'
      : 'It is too early to fix the ballots: note one after the close.';
  return `The noted hash is that of log entry ${position} (${action}). ${covers}`;
}

export function describeVerified(verification: Verification, sha256?: string): string {
  const { round, budgets, earlyClose, noted, addenda = [] } = verification;
  const { name, currency, fingerprint, publicKey, amendments } = round!;
  const money = (amount: string): string => `${withCommas(amount)} ${currency}`;
  // A committee keeps the released wording, which scripts may read.
  const kind = unitOfCurrency(currency).kind === 'decisions' ? 'decisions' : 'budget';
  const counts = budgets.flatMap((budget) =>
    budgetSentences(budget, (key, values) => t(key, { kind, ...values }), money),
  );
  const changes = amendments.map((change) =>
    change.kind === 'deadline-extended'
      ? `Voting was extended until ${change.votingClosesAt}: ${change.reason}`
      : `Project ${change.project} was withdrawn: ${change.reason}`,
  );
  if (earlyClose) {
    const { closedAt, deadline, reason = t('earlyClose.noReason') } = earlyClose;
    changes.push(`Voting was closed at ${closedAt}, before its deadline of ${deadline}: ${reason}`);
  }
  for (const [name, count] of Object.entries(verification.figures ?? {})) {
    changes.push(t(`figures.${name as keyof BallotFigures}`, { count }));
  }
  for (const { number, abandoned, budgets } of addenda) {
    const funded = budgets.flatMap((budget) => budget.funded).join(', ') || 'nothing';
    changes.push(
      ...abandoned.map(({ project, reason }) => `Project ${project} was abandoned: ${reason}`),
      `Addendum ${number} funds ${funded} with the freed money. Counting again gives the same.`,
    );
  }
  if (verification.uncheckedAcrossBudgets) changes.push(t('recount.acrossBudgets'));
  if (noted) changes.push(describeNoted(noted));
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
