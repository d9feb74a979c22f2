import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';

const REVIEW = '#review';

interface ReviewStep {
  reviewing: boolean;
  openReview: () => void;
  closeReview: () => void;
}

/** The review page is an entry in the history, so a phone's Back returns to the same place. */
export function useReviewStep(initially: boolean, form: RefObject<HTMLElement | null>): ReviewStep {
  const [reviewing, setReviewing] = useState(initially);
  const left = useRef<{ scroll: number }>(null);

  useEffect(() => {
    const follow = (): void => setReviewing(location.hash === REVIEW && left.current !== null);
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);

  useLayoutEffect(() => {
    if (!left.current) return;
    form.current?.querySelector<HTMLElement>('[data-step-start]')?.focus({ preventScroll: true });
    scrollTo(0, reviewing ? 0 : left.current.scroll);
  }, [reviewing, form]);

  return {
    reviewing,
    openReview() {
      left.current = { scroll: scrollY };
      // After a reload on the review page, its address is still there.
      if (location.hash) history.replaceState(null, '', location.pathname + location.search);
      history.pushState(null, '', REVIEW);
      setReviewing(true);
    },
    closeReview() {
      if (left.current && location.hash === REVIEW) history.back();
      else setReviewing(false);
    },
  };
}
