/* eslint-disable @next/next/no-img-element -- Pictures are resized once, on upload. */
import type { ReactNode } from 'react';
import type { PictureView } from '@/lib/core/basics/picture-view';
import { pictureUrl, type PictureSize } from '@/lib/platform/pictures/picture-view';

interface PictureProps {
  picture: PictureView;
  size: PictureSize;
  className?: string;
}

export function Picture({ picture, size, className }: PictureProps): ReactNode {
  const { altText, width, height } = picture;
  return (
    <img
      src={pictureUrl(picture, size)}
      alt={altText}
      loading="lazy"
      {...{ width, height, className }}
    />
  );
}
