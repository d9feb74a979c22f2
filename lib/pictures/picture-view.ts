export interface PictureView {
  readonly id: string;
  readonly altText: string;
  readonly width: number;
  readonly height: number;
}

export type PictureSize = 'full' | 'thumbnail';

/** A project's pictures in order, without their bytes. */
export const PICTURE_VIEWS = {
  select: { id: true, altText: true, width: true, height: true },
  orderBy: { position: 'asc' },
} as const;

export function pictureUrl({ id }: Pick<PictureView, 'id'>, size: PictureSize): string {
  return `/pictures/${id}${size === 'thumbnail' ? '?size=thumbnail' : ''}`;
}
