import { isBelow } from './amounts';
import { decisionOn } from './answer-words';
import { limitText, whyItLost } from './loser-words';
import {
  findProject,
  stepOf,
  type Note,
  type Reason,
  type Report,
  type ReportProject,
} from './report';
import { whyItWon } from './winner-words';
import type { Words } from './words';

export type ProjectOutcome = 'funded' | 'partly' | 'lost';

export function projectOutcomeOf({ step, reason }: ReportProject): ProjectOutcome {
  return !step ? 'lost' : reason.kind === 'bought-in-part' ? 'partly' : 'funded';
}

/** Why a project won or lost, in about two sentences. */
export function summaryOf(words: Words, report: Report, project: ReportProject): string {
  if (report.options.decisions) return decisionOn(words, report, project);
  const step = stepOf(report, project);
  const sentences = step
    ? whyItWon(words, report, project, step)
    : whyItLost(words, report, project);
  return sentences.join(' ');
}

export function notesOf(words: Words, report: Report, project: ReportProject): string[] {
  if (report.options.decisions) return [];
  return project.notes.map((note) => noteText(words, report, project, note));
}

/** The summary and the notes as one paragraph. */
export function explanationOf(words: Words, report: Report, project: ReportProject): string {
  return [summaryOf(words, report, project), ...notesOf(words, report, project)].join(' ');
}

/** The reason in a few words, for lists. */
export function labelOf(words: Words, report: Report, project: ReportProject): string {
  const { t } = words;
  const { reason, notes, step } = project;
  if (reason.kind === 'bought-in-part') {
    const { amount, fraction } = stepOf(report, project)!;
    const values = { amount: words.amount(amount), part: words.percent(fraction!) };
    return t('label.bought-in-part', values);
  }
  for (const note of notes) {
    if (note.kind === 'replaced' && note.fundedByRule && !step) return t('label.replaced');
    if ('decisive' in note && note.decisive) return t(`label.${note.kind}`);
  }
  return t(`label.${reason.kind === 'limit' ? reason.limit.kind : reason.kind}`);
}

const UNUSUAL_WINS: readonly Reason['kind'][] = [
  'free',
  'topped-up',
  'bought-in-part',
  'from-reserve',
  'added-by-score',
  'most-votes',
];

/** The label, unless the project won in the way that most winners do. */
export function remarkOn(words: Words, report: Report, project: ReportProject): string | undefined {
  const isSpecial = UNUSUAL_WINS.includes(project.reason.kind);
  const wonTie = project.notes.some((note) => note.kind === 'won-tie' && note.decisive);
  return !project.step || isSpecial || wonTie ? labelOf(words, report, project) : undefined;
}

function noteText(words: Words, report: Report, project: ReportProject, note: Note): string {
  const { t, amount, figure } = words;
  const unspent = amount(report.unspent);
  switch (note.kind) {
    case 'won-tie':
    case 'lost-tie':
      return t(`note.${note.kind}`, {
        step: note.step,
        other: findProject(report, note.other)!.name,
        brokenBy: note.brokenBy === 'most-votes' ? 'votes' : note.brokenBy,
      });
    case 'won-by-raise':
    case 'lost-by-raise': {
      const { first, final } = report.shares!;
      return t(`note.${note.kind}`, { first: figure(first), final: figure(final) });
    }
    case 'replaced':
      if (note.fundedByRule === Boolean(project.step)) return t('note.replacedEither');
      return t(note.fundedByRule ? 'note.replacedWinner' : 'note.replacedLoser');
    case 'also-limited':
      return `${t('note.alsoLimited')} ${limitText(words, report, project, note.limit)}`;
    case 'cap-lifted':
      return `${limitText(words, report, project, note.limit)} ${t('note.capLifted')}`;
    case 'missed-top-up': {
      const key = isBelow(note.available, project.cost) ? 'topUpTooSmall' : 'topUpTaken';
      return t(`note.${key}`, { available: amount(note.available), unspent });
    }
    case 'would-fit':
      return t('note.would-fit', { unspent });
  }
}
