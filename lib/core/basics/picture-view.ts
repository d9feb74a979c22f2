/** What a page needs to show a stored picture. */
export interface PictureView {
  readonly id: string;
  readonly altText: string;
  readonly width: number;
  readonly height: number;
}
