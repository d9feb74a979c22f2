/**
 * A browser translates a page by replacing its text nodes. React still holds the old ones, so it
 * would throw when it inserts beside one, and would update a sum where nobody sees it.
 *
 * Just before React changes an element that has been translated, this gives the element its own
 * children back. The browser then translates the new text.
 */
export function allowPageTranslation(): void {
  const { appendChild, insertBefore, removeChild } = Node.prototype;
  const nodeValue = Object.getOwnPropertyDescriptor(Node.prototype, 'nodeValue')!;
  const ownChildren = new WeakMap<Node, Node[]>();
  const ownParent = new WeakMap<Node, Node>();

  function note(records: readonly MutationRecord[]): void {
    const byParent = new Map<Node, MutationRecord[]>();
    for (const record of records) {
      if (!byParent.get(record.target)?.push(record)) byParent.set(record.target, [record]);
    }
    for (const [parent, changes] of byParent) {
      const lostText = changes.some(({ removedNodes }) => [...removedNodes].some(isReactText));
      if (!lostText || ownChildren.has(parent)) continue;
      const children = childrenBefore(parent, changes);
      ownChildren.set(parent, children);
      for (const child of children) ownParent.set(child, parent);
    }
  }

  function restore(parent: Node): void {
    const children = ownChildren.get(parent);
    if (!children) return;
    ownChildren.delete(parent);
    const own = new Set(children);
    for (const child of [...parent.childNodes])
      if (!own.has(child)) removeChild.call(parent, child);
    // Whatever is in its place stays there, as moving a field would take its focus.
    let next = parent.firstChild;
    for (const child of children) {
      if (child === next) next = next.nextSibling;
      else insertBefore.call(parent, child, next);
    }
  }

  const observer = new MutationObserver(note);
  observer.observe(document, { childList: true, subtree: true });

  function changing<T>(parentOf: () => Node | undefined, change: () => T): T {
    note(observer.takeRecords());
    const parent = parentOf();
    if (parent) restore(parent);
    const result = change();
    // These changes were the page's own.
    observer.takeRecords();
    return result;
  }

  Node.prototype.appendChild = function <T extends Node>(this: Node, node: T): T {
    return changing(
      () => this,
      () => appendChild.call(this, node) as T,
    );
  };
  Node.prototype.insertBefore = function <T extends Node>(
    this: Node,
    node: T,
    next: Node | null,
  ): T {
    return changing(
      () => this,
      () => insertBefore.call(this, node, childHolding(this, next)) as T,
    );
  };
  Node.prototype.removeChild = function <T extends Node>(this: Node, node: T): T {
    return changing(
      () => this,
      () => (node.parentNode ? (removeChild.call(node.parentNode, node) as T) : node),
    );
  };
  Object.defineProperty(Node.prototype, 'nodeValue', {
    ...nodeValue,
    set(this: Node, text: string | null) {
      changing(
        () => ownParent.get(this),
        () => nodeValue.set!.call(this, text),
      );
    },
  });
}

/** React marks the nodes that it keeps. It keeps none for an element's only text. */
function isReactText(node: Node): boolean {
  return node instanceof Text && Object.keys(node).some((key) => key.startsWith('__reactFiber$'));
}

function childrenBefore(parent: Node, changes: readonly MutationRecord[]): Node[] {
  const children: Node[] = [...parent.childNodes];
  for (const { addedNodes, removedNodes, previousSibling } of [...changes].reverse()) {
    const at = previousSibling ? children.indexOf(previousSibling) + 1 : 0;
    children.splice(at, addedNodes.length, ...removedNodes);
  }
  return children;
}

/** A translation may also wrap an element, such as a link, in one of its own. */
function childHolding(parent: Node, node: Node | null): Node | null {
  let child = node;
  while (child && child.parentNode !== parent) child = child.parentNode;
  return child;
}
