import type { Rule } from '../options';
import type { RuleEngine } from '../outcome';
import { greedy } from './greedy';
import { mes } from './mes';

export const ENGINES: Readonly<Partial<Record<Rule, RuleEngine>>> = { mes, greedy };
