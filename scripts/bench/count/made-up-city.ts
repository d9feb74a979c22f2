const PROJECTS = 200;
const DISTRICTS = 10;
const BUDGET_PER_VOTER = 100;

/**
 * A seeded approval election as Pabulib text. A voter marks one to ten projects, popular ones
 * more often and mostly in their own district. Budget and costs grow with the number of voters,
 * so that add1 raises the share about as often at every size.
 */
export function madeUpCity(voters: number): string {
  let state = 2024;
  const random = (): number => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const budget = voters * BUDGET_PER_VOTER;
  const lines = ['META', 'key;value', `budget;${budget}`, 'vote_type;approval'];

  lines.push('PROJECTS', 'project_id;cost');
  for (let project = 0; project < PROJECTS; project++) {
    lines.push(`${project};${Math.round(budget * (0.001 + 0.06 * random() ** 2))}`);
  }

  lines.push('VOTES', 'voter_id;vote');
  for (let voter = 1; voter <= voters; voter++) {
    const home = Math.floor(random() * DISTRICTS);
    const length = 1 + Math.floor(random() * 10);
    const marks = new Set<number>();
    while (marks.size < length) {
      const district = random() < 0.7 ? home : Math.floor(random() * DISTRICTS);
      marks.add(Math.floor(random() ** 2 * (PROJECTS / DISTRICTS)) * DISTRICTS + district);
    }
    lines.push(`${voter};${[...marks].join(',')}`);
  }
  return `${lines.join('\n')}\n`;
}
