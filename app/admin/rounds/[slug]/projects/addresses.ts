export function reviewAddress(slug: string, publicId: string): string {
  return `/admin/rounds/${slug}/projects/${encodeURIComponent(publicId)}`;
}
