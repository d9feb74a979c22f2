interface Answer {
  readonly id: string;
  readonly question?: string;
}

const { compare } = new Intl.Collator('en', { numeric: true });

/** Each question with its answers, in the order of their numbers, which is that of the ballot. */
export function byQuestion<T extends Answer>(
  answers: readonly T[],
): [question: string, answers: T[]][] {
  const questions = new Map<string, T[]>();
  for (const answer of answers.toSorted((a, b) => compare(a.id, b.id))) {
    const question = answer.question ?? '';
    questions.set(question, [...(questions.get(question) ?? []), answer]);
  }
  return [...questions];
}

/** A project's name. An answer such as "Yes" needs its question with it. */
export function fullName({
  name,
  question,
}: {
  readonly name: string;
  readonly question?: string | null;
}): string {
  return question ? `${question} – ${name}` : name;
}
