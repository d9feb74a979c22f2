import { useEffect, useEffectEvent, type RefObject } from 'react';
import type Sortable from 'sortablejs';

/** Lets a list's items be dragged by their `data-handle`. The library loads on first need. */
export function useDragging(
  list: RefObject<HTMLElement | null>,
  enabled: boolean,
  onMove: (from: number, to: number) => void,
): void {
  const drop = useEffectEvent(
    ({ item, from, oldIndex = 0, newIndex = 0 }: Sortable.SortableEvent) => {
      if (oldIndex === newIndex) return;
      // React must find the elements where it left them.
      item.remove();
      from.insertBefore(item, from.children[oldIndex] ?? null);
      onMove(oldIndex, newIndex);
    },
  );

  useEffect(() => {
    const element = list.current;
    if (!enabled || !element) return;
    let sortable: Sortable | undefined;
    let wanted = true;
    import('sortablejs').then(
      ({ default: library }) => {
        if (!wanted) return;
        sortable = library.create(element, {
          handle: '[data-handle]',
          animation: 150,
          forceFallback: true,
          ghostClass: 'opacity-30',
          fallbackClass: 'shadow-float',
          onEnd: (event) => drop(event),
        });
        element.dataset.draggable = '';
      },
      // Offline, the buttons still work.
      () => {},
    );
    return () => {
      wanted = false;
      sortable?.destroy();
    };
  }, [list, enabled]);
}
