import {
  isPluralElement,
  isSelectElement,
  isTagElement,
  parse,
  type MessageFormatElement,
  type SelectElement,
} from '@formatjs/icu-messageformat-parser';
import type { RoundKind } from '@/lib/core/election/round-kind';
import type { MessageTree } from './overlay';

function firstKindSelect(elements: readonly MessageFormatElement[]): SelectElement | undefined {
  for (const element of elements) {
    if (isSelectElement(element) && element.value === 'kind') return element;
    const inner =
      isSelectElement(element) || isPluralElement(element)
        ? Object.values(element.options).flatMap(({ value }) => value)
        : isTagElement(element)
          ? element.children
          : [];
    const found = firstKindSelect(inner);
    if (found) return found;
  }
}

/** A message with each `{kind, select, …}` replaced by its branch for this kind of round. */
export function messageForKind(message: string, kind: RoundKind): string {
  if (!/\{\s*kind\s*,/.test(message)) return message;
  let select: SelectElement | undefined;
  try {
    select = firstKindSelect(parse(message, { captureLocation: true }));
  } catch {
    // A city's own message may not parse. It is reported where it is shown, like any other.
  }
  if (!select) return message;
  const whole = select.location!;
  const branch = (select.options[kind] ?? select.options.other).location!;
  return messageForKind(
    message.slice(0, whole.start.offset) +
      message.slice(branch.start.offset + 1, branch.end.offset - 1) +
      message.slice(whole.end.offset),
    kind,
  );
}

/** Settled once, so that no caller has to pass the kind and a browser gets one wording only. */
export function forKind<Tree extends MessageTree>(messages: Tree, kind: RoundKind): Tree {
  return Object.fromEntries(
    Object.entries(messages).map(([key, value]) => [
      key,
      typeof value === 'string' ? messageForKind(value, kind) : forKind(value ?? {}, kind),
    ]),
  ) as Tree;
}

/** Those of `messages` that `usual`, which has the same keys, words otherwise. */
export function differences(messages: MessageTree, usual: MessageTree): MessageTree {
  const differing: MessageTree = {};
  for (const [key, value] of Object.entries(messages)) {
    if (typeof value === 'string') {
      if (value !== usual[key]) differing[key] = value;
    } else {
      const inner = differences(value, usual[key] as MessageTree);
      if (Object.keys(inner).length > 0) differing[key] = inner;
    }
  }
  return differing;
}
