import { expect, it } from 'vitest';
import * as library from './index';

const RELEASED = [
  'BALLOT_TYPES',
  'COMPARISONS',
  'COMPLETIONS',
  'CountError',
  'RULES',
  'RULE_TRAITS',
  'STARTS',
  'STOPS',
  'TIE_BREAKS',
  'UTILITIES',
  'checkEjrPlus',
  'checkResult',
  'compareRules',
  'completionsFor',
  'count',
  'countByReference',
  'countCake',
  'createElection',
  'findEjrViolation',
  'limitsProportionality',
  'mayRefuseLargeElections',
  'raisesByIncrement',
  'resolveOptions',
  'rulesFor',
  'utilitiesFor',
];

it('keeps every export of the released library', () => {
  expect(Object.keys(library)).toEqual(expect.arrayContaining(RELEASED));
});
