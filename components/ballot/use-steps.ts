import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';

interface Steps {
  step: number;
  goTo: (step: number) => void;
  goBack: () => void;
}

function hashOf(step: number, review: number): string {
  if (step === review) return '#review';
  return step === 0 ? '' : `#ballot-${step + 1}`;
}

/**
 * A step for each ballot, then the `review`. Each is an entry in the history, so a phone's Back
 * returns to the same place.
 */
export function useSteps(
  first: number,
  review: number,
  frame: RefObject<HTMLElement | null>,
): Steps {
  const [step, setStep] = useState(first);
  const scrolls = useRef(new Map<number, number>());
  const cameFrom = useRef<number>(null);

  useEffect(() => {
    function follow(): void {
      cameFrom.current = null;
      const visited = [...scrolls.current.keys()];
      setStep(visited.find((other) => hashOf(other, review) === location.hash) ?? 0);
    }
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, [review]);

  useLayoutEffect(() => {
    if (scrolls.current.size === 0) return;
    frame.current?.querySelector<HTMLElement>('[data-step-start]')?.focus({ preventScroll: true });
    scrollTo(0, scrolls.current.get(step) ?? 0);
  }, [step, frame]);

  function goTo(next: number): void {
    const addressOf = (at: number): string =>
      location.pathname + location.search + hashOf(at, review);
    scrolls.current.set(step, step === review ? 0 : scrollY).set(next, 0);
    cameFrom.current = step;
    // After a reload, the address may still be that of another step.
    if (location.hash !== hashOf(step, review)) history.replaceState(null, '', addressOf(step));
    history.pushState(null, '', addressOf(next));
    setStep(next);
  }

  return {
    step,
    goTo,
    goBack: () => (cameFrom.current === step - 1 ? history.back() : goTo(step - 1)),
  };
}
