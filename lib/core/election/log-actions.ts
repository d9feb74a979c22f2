/** Where a round stands, as far as its log tells. */
export type Stage =
  'unmade' | 'preparing' | 'voting' | 'counting' | 'counted' | 'published' | 'deleted';

interface ActionRule {
  /** The stages in which the action can happen. */
  readonly in: readonly Stage[];
  /** The stage that it leads to, if another. */
  readonly to?: Stage;
}

const BEFORE_VOTING = { in: ['preparing'] } as const;
const WHILE_VOTING = { in: ['voting'] } as const;
const UNTIL_CLOSE = { in: ['preparing', 'voting'] } as const;
const WHILE_COUNTING = { in: ['counting'] } as const;
const ANY_TIME = { in: ['preparing', 'voting', 'counting', 'counted', 'published'] } as const;

/**
 * Every action of a round's log. `logAction` writes no other, and none out of its stage; `verify`
 * holds a published log to the same table. Published logs must keep verifying, so never remove a
 * row or narrow its stages.
 */
export const ROUND_ACTIONS = {
  'round.created': { in: ['unmade'], to: 'preparing' },
  'round.deleted': { in: ['preparing'], to: 'deleted' },
  'round.voting-opened': { in: ['preparing'], to: 'voting' },
  'round.voting-closed': { in: ['voting'], to: 'counting' },
  'round.counted': { in: ['counting'], to: 'counted' },
  'round.published': { in: ['counted'], to: 'published' },

  'round.changed': ANY_TIME,
  'round.proposals-opened': BEFORE_VOTING,
  'round.proposals-closed': BEFORE_VOTING,
  'round.opening-failed': BEFORE_VOTING,
  'round.amended': WHILE_VOTING,

  'budget.added': BEFORE_VOTING,
  'budget.changed': BEFORE_VOTING,
  'budget.options-changed': BEFORE_VOTING,
  'budget.removed': BEFORE_VOTING,

  'project.added': BEFORE_VOTING,
  'project.approved': BEFORE_VOTING,
  'projects.imported': BEFORE_VOTING,
  'project.assigned': ANY_TIME,
  'project.changes-requested': ANY_TIME,
  'project.edited': ANY_TIME,
  'project.merged': ANY_TIME,
  'project.noted': ANY_TIME,
  'project.picture-added': ANY_TIME,
  'project.picture-removed': ANY_TIME,
  'project.progress-posted': ANY_TIME,
  'project.rejected': ANY_TIME,
  'project.taken-down': ANY_TIME,

  'import.uploaded': ANY_TIME,
  'import.discarded': ANY_TIME,

  'roll.imported': UNTIL_CLOSE,
  'roll.voter-added': UNTIL_CLOSE,
  'roll.voter-corrected': UNTIL_CLOSE,
  'roll.matches-settled': UNTIL_CLOSE,
  'roll.voter-removed': UNTIL_CLOSE,
  'roll.erased': { in: ['preparing', 'counting', 'counted', 'published'] },

  'codes.issued': UNTIL_CLOSE,
  'codes.revoked': UNTIL_CLOSE,

  'paper.entered': WHILE_VOTING,
  'paper.batch-confirmed': WHILE_VOTING,
  'paper.voided': WHILE_VOTING,

  'station.opened': WHILE_VOTING,
  'station.handed-over': WHILE_VOTING,
  'station.closed': WHILE_VOTING,

  'voter.struck': WHILE_VOTING,
  'voter.strike-upheld': WHILE_VOTING,
  'voter.reclaimed': WHILE_VOTING,
  'voter.reclaim-undone': WHILE_VOTING,
  'voter.restored': WHILE_VOTING,
  'ballots.voided': WHILE_VOTING,
  'ballots.restored': WHILE_VOTING,

  'ballots.imported': WHILE_VOTING,
  'ballots.exported': { in: ['counting', 'counted'] },

  'count.cancelled': WHILE_COUNTING,
  'count.restarted': WHILE_COUNTING,
  'budget.counted': WHILE_COUNTING,
  'budget.set-aside': WHILE_COUNTING,
  'project.abandoned': { in: ['published'] },
  'addendum.published': { in: ['published'] },
} as const satisfies Record<`${string}.${string}`, ActionRule>;

export type RoundAction = keyof typeof ROUND_ACTIONS;

/** The city's own chain has no stages, and is not published. */
export type CityAction = `${'city' | 'staff'}.${string}`;

const RULES = new Map<string, ActionRule>(Object.entries(ROUND_ACTIONS));

export const STAGE_CHANGES: readonly string[] = [...RULES.keys()].filter(
  (action) => RULES.get(action)!.to,
);

/** The stage that the latest of `STAGE_CHANGES` led to. */
export function stageSince(change: string | undefined): Stage {
  return RULES.get(change ?? '')?.to ?? 'unmade';
}

/**
 * The stage after an action, or `undefined` if it cannot happen in this one. An action of a later
 * version has no effect on any check, so it may come at any time.
 */
export function stageAfter(stage: Stage, action: string): Stage | undefined {
  const rule: ActionRule = RULES.get(action) ?? ANY_TIME;
  return rule.in.includes(stage) ? (rule.to ?? stage) : undefined;
}
