export interface MessageTree {
  [key: string]: string | MessageTree;
}

/** The messages of `base`, each replaced by its counterpart in `changes` if it has one. */
export function overlay<Tree extends MessageTree>(
  base: Tree,
  changes: MessageTree | string | undefined,
): Tree {
  if (!changes || typeof changes === 'string') return base;
  return Object.fromEntries(
    Object.entries(base).map(([key, value]) => {
      const change = changes[key];
      if (typeof value !== 'string') return [key, overlay(value, change)];
      return [key, typeof change === 'string' && change !== '' ? change : value];
    }),
  ) as Tree;
}
