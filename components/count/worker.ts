import { cleanTracker } from '@/lib/core/bundle/tracked-ballot';
import { prepareElection } from '@/lib/core/counting/prepared-election';
import { countPrepared } from '@/lib/core/counting/count';
import type { Choice } from '@/lib/core/counting/election';
import { CountError } from '@/lib/core/counting/errors';
import type { CountOptions } from '@/lib/core/counting/options';
import { resolveOptions } from '@/lib/core/counting/resolve-options';
import { choicesAt } from '@/lib/core/election/stored-ballot';
import { explainPrepared } from '@/lib/core/explain/explain';
import { unitOf, type RoundReport } from '@/lib/core/explain/round-report';
import { FILE_LIMITS, megabytes } from '@/lib/core/formats/limits';
import { declaredOptions, declaresRule } from '@/lib/core/formats/pabulib/declared';
import { officialWinners } from '@/lib/core/formats/pabulib/official';
import { FileError, readPabulib, type PabulibFile } from '@/lib/core/formats/pabulib/read';
import type { FileFacts, Task, WorkerMessage } from './tasks';

const PROGRESS_EVERY_MS = 100;

const send = (message: WorkerMessage<unknown>): void => self.postMessage(message);

self.onmessage = async ({ data: task }: MessageEvent<Task>) => {
  try {
    send({ answer: await carryOut(task) });
  } catch (error) {
    if (error instanceof CountError) {
      const { code, message, option } = error;
      send({ failure: { problem: { code, message }, option } });
    } else if (error instanceof FileError) {
      const { code, message, line } = error;
      send({ failure: { problem: { code, message, line } } });
    } else {
      console.error(error);
      send({ failure: {} });
    }
  }
};

async function carryOut(task: Task): Promise<unknown> {
  if (task.file.size > FILE_LIMITS.bytes) {
    throw new FileError('too-large', `The file is larger than ${megabytes(FILE_LIMITS.bytes)}.`);
  }
  const bytes = new Uint8Array(await task.file.arrayBuffer());
  const file = readPabulib(bytes, { voterIds: task.kind === 'find-ballot' });
  if (task.kind === 'find-ballot') return ballotOf(file, task.voter);
  const facts = factsOf(file, task.file.name);
  return task.kind === 'inspect' ? facts : countFile(file, facts, task.options);
}

function factsOf(file: PabulibFile, fileName: string): FileFacts {
  const { election, meta, projects } = file;
  return {
    name: [meta.description || meta.unit || fileName, meta.instance].filter(Boolean).join(', '),
    currency: meta.currency ?? '',
    ballotType: election.ballotType,
    budget: election.budget,
    projects: projects.length,
    ballots: election.ballots.starts.length - 1,
    selected: officialWinners(file),
    hasQuestions: projects.some(({ question }) => question !== undefined),
    ...declarationOf(file),
  };
}

/** A declaration that cannot be applied is only a warning: the file can still be counted. */
function declarationOf(file: PabulibFile): Pick<FileFacts, 'declared' | 'warnings'> {
  const { election, meta, warnings } = file;
  if (!declaresRule(file)) return { warnings };
  try {
    const { options, approximate } = declaredOptions(file);
    const declared = {
      ballotType: election.ballotType,
      options: resolveOptions(election.ballotType, options, election.projects),
      projects: election.projects.map(({ id, name }) => ({ id, name: name || `#${id}` })),
      approximate,
      comment: meta.comment,
    };
    return { declared, warnings };
  } catch (error) {
    if (!(error instanceof FileError || error instanceof CountError)) throw error;
    return { warnings: [...warnings, { code: error.code, message: error.message }] };
  }
}

function countFile(
  file: PabulibFile,
  { name, currency }: FileFacts,
  options: Partial<CountOptions>,
): RoundReport {
  const prepared = prepareElection(file.election, options);
  let sentAt = 0;
  const result = countPrepared(prepared, {
    onProgress(progress) {
      if (performance.now() - sentAt < PROGRESS_EVERY_MS) return;
      sentAt = performance.now();
      send({ progress });
    },
  });
  send({ progress: { done: 1, explaining: true } });
  const report = explainPrepared(prepared, result);
  const places = file.projects.flatMap(({ id, latitude, longitude }) =>
    latitude === undefined || longitude === undefined ? [] : [{ project: id, latitude, longitude }],
  );
  return {
    name,
    ...unitOf(report, currency),
    status: 'file',
    budgets: [{ id: 'file', name, district: null, withdrawn: [], places, report }],
  };
}

function ballotOf({ election, voterIds = [] }: PabulibFile, voter: string): Choice[] | undefined {
  const exact = voterIds.indexOf(voter.trim());
  const ballot = exact >= 0 ? exact : voterIds.indexOf(cleanTracker(voter) ?? voter);
  return ballot < 0 ? undefined : choicesAt(election, ballot);
}
