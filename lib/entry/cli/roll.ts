import { readFile } from 'node:fs/promises';
import { Option, type Command } from 'commander';
import type { ImportReport } from '@/lib/domain/imports/report';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import type messages from '@/messages/en/imports.json';
import { databaseCommand, withRound, type DataFlag } from './database-command';

interface Flags extends DataFlag {
  readonly nearMatches?: 'same' | 'different';
}

export function registerRoll(program: Command): void {
  databaseCommand(
    program,
    'roll <slug> <file>',
    'import voters; print how many were added, then updated',
  )
    .addOption(
      new Option('--near-matches <who>', 'who the rows that resemble a voter are').choices([
        'same',
        'different',
      ]),
    )
    .action(runRoll);
}

async function whatIsWrong(report: ImportReport): Promise<string[]> {
  if (report.unreadable) return [report.unreadable];
  const { translatorFor } = await import('@/lib/platform/i18n/translator');
  const t = translatorFor('en', 'imports');
  const { problems, problemCount, nearMatches = [], nearMatchCount = 0 } = report;
  const unlisted = problemCount + nearMatchCount - problems.length - nearMatches.length;
  return [
    ...problems.map(({ row, cell, code, value }) => {
      const cause = t(`problems.${code as keyof typeof messages.problems}`, { value });
      return `${cell ? `Cell ${cell}` : `Row ${row}`}: ${cause}`;
    }),
    ...nearMatches.map(({ row, person, reason, candidates, otherRow }) => {
      const others =
        candidates.map((voter) => voter.person).join('; ') || (otherRow && `Row ${otherRow}`);
      return `Row ${row}: ${person}. ${t(`near.reasons.${reason}`)} ${others ?? ''}`.trim();
    }),
    ...(unlisted > 0 ? [`And ${unlisted} more.`] : []),
    ...(nearMatchCount > 0 ? [t('near.onCommandLine')] : []),
  ];
}

async function runRoll(slug: string, path: string, flags: Flags): Promise<void> {
  const file = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    throw new Error(
      `${path} ${error.code === 'ENOENT' ? 'does not exist' : `cannot be read (${error.code})`}.`,
    );
  });
  await withRound(slug, flags, async ({ id }) => {
    const { unwrap } = await import('@/lib/core/basics/describe-refusal');
    const { isSound } = await import('@/lib/domain/imports/report');
    const { importRollFile } = await import('@/lib/domain/imports/roll/import-roll-file');
    const report = unwrap(
      await importRollFile(COMMAND_LINE, id, file, { rest: flags.nearMatches }),
    );
    if (!isSound(report)) {
      throw new Error(
        [`Nothing in ${path} was imported.`, ...(await whatIsWrong(report))].join('\n'),
      );
    }
    const { added, updated, warnings, ignoredColumns } = report;
    for (const warning of warnings) console.error(warning);
    if (ignoredColumns.length > 0) console.error(`Not used: ${ignoredColumns.join(', ')}.`);
    console.log(`${added}\n${updated}`);
  });
}
