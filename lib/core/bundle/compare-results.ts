import { canonicalJson } from '@/lib/core/basics/canonical-json';
import type { CountResult } from '@/lib/core/counting/result';
import { type Finding, shown } from './findings';

const same = (a: unknown, b: unknown): boolean => canonicalJson(a) === canonicalJson(b);

function differences(
  published: object,
  recounted: object,
): { field: string; found: string; expected: string }[] {
  const [found, expected] = [published, recounted].map((side) => new Map(Object.entries(side)));
  return [...new Set([...expected.keys(), ...found.keys()])]
    .filter((field) => !same(found.get(field), expected.get(field)))
    .map((field) => ({
      field,
      found: shown(found.get(field)),
      expected: shown(expected.get(field)),
    }));
}

/** Every part of a published result against the count made again; of the steps, the first to differ. */
export function compareResults(published: CountResult, recounted: CountResult): Finding[] {
  const findings: Finding[] = [];
  for (const option of differences(published.options, recounted.options)) {
    findings.push({ code: 'option-differs', ...option });
  }
  for (const project of published.funded) {
    if (!recounted.funded.includes(project)) findings.push({ code: 'not-a-winner', project });
  }
  for (const project of recounted.funded) {
    if (!published.funded.includes(project)) findings.push({ code: 'winner-missing', project });
  }
  for (let at = 0; at < Math.max(published.steps.length, recounted.steps.length); at++) {
    const [found, expected] = [published.steps[at], recounted.steps[at]];
    if (same(found, expected)) continue;
    findings.push({
      code: 'step-differs',
      step: at + 1,
      found: shown(found),
      expected: shown(expected),
    });
    break;
  }
  for (const other of differences(published, recounted)) {
    if (!['options', 'steps'].includes(other.field))
      findings.push({ code: 'result-differs', ...other });
  }
  return findings;
}
