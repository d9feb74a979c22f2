import type { Rule } from '../options';
import type { RuleEngine } from '../outcome';
import { bos } from './bos';
import { ear } from './ear';
import { ees } from './ees';
import { fres } from './fres';
import { gmes } from './gmes';
import { greedy } from './greedy';
import { mes } from './mes';
import { pav } from './pav';
import { phragmen } from './phragmen';
import { seqPav } from './seq-pav';

export const ENGINES: Readonly<Record<Rule, RuleEngine>> = {
  mes,
  greedy,
  ees,
  bos,
  fres,
  gmes,
  phragmen,
  ear,
  pav,
  'seq-pav': seqPav,
};
