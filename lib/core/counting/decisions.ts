import { refuseElection } from './check-election';
import type { Election, Project } from './election';

/** Each question with the ids of its options, in listed order. */
export function questionsOf(projects: readonly Project[]): Map<string, string[]> {
  const questions = new Map<string, string[]>();
  for (const { id, question } of projects) {
    if (question !== undefined) questions.set(question, [...(questions.get(question) ?? []), id]);
  }
  return questions;
}

/** Refuses an election in which a ballot marks two options of one question. */
export function checkOneAnswerEach({ projects, ballots }: Election): void {
  const lastAnsweredBy = new Map<string | undefined, number>();
  for (let ballot = 1; ballot < ballots.starts.length; ballot++) {
    for (let at = ballots.starts[ballot - 1]; at < ballots.starts[ballot]; at++) {
      const { question } = projects[ballots.projects[at]];
      if (lastAnsweredBy.get(question) === ballot) {
        refuseElection(`Ballot ${ballot} marks two options of the question "${question}".`);
      }
      lastAnsweredBy.set(question, ballot);
    }
  }
}
