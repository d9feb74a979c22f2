import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Picture } from '@/components/ui/picture';
import type { PictureView } from '@/lib/core/basics/picture-view';
import type { BudgetReport } from '@/lib/core/explain/round-report';

export function pictureOf(
  { pictures }: BudgetReport,
  { id }: { id: string },
): PictureView | undefined {
  return pictures?.find(({ project }) => project === id)?.picture;
}

/** It stands beside the project's name, so it needs no description of its own. */
export function Thumbnail({
  picture,
  className,
}: {
  picture?: PictureView;
  className: string;
}): ReactNode {
  return (
    picture && (
      <Picture
        picture={{ ...picture, altText: '' }}
        size="thumbnail"
        className={clsx('shrink-0 rounded-xl object-cover', className)}
      />
    )
  );
}
