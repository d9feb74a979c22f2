import type { PictureView } from '@/lib/core/basics/picture-view';

export const MAX_PICTURES = 4;

export type PictureSize = 'full' | 'thumbnail';

/** A project's pictures in order, without their bytes. */
export const PICTURE_VIEWS = {
  select: { id: true, altText: true, width: true, height: true },
  orderBy: { position: 'asc' },
} as const;

export function pictureUrl({ id }: Pick<PictureView, 'id'>, size: PictureSize): string {
  return `/pictures/${id}${size === 'thumbnail' ? '?size=thumbnail' : ''}`;
}
