export function votePath(
  slug: string,
  budget?: string,
  page: '' | '/receipt' | '/resume' = '',
): string {
  return `/rounds/${slug}/vote${page}${budget ? `?${new URLSearchParams({ budget })}` : ''}`;
}

/** The pages that come after a phone or an e-mail address has been confirmed. */
export type DetailsPage = 'details' | 'declare';

export function detailsPageIn({ next }: { next?: string }): DetailsPage | undefined {
  return next === 'details' || next === 'declare' ? next : undefined;
}

export function identityPath(
  slug: string,
  page: DetailsPage | 'phone' | 'code' | 'people',
  next?: DetailsPage,
): string {
  return `${votePath(slug)}/${page}${next ? `?next=${next}` : ''}`;
}

export function projectPath(slug: string, publicId: string): string {
  return `/rounds/${slug}/projects/${encodeURIComponent(publicId)}`;
}

export function signInPath(next: string): string {
  return `/sign-in?${new URLSearchParams({ next })}`;
}

export function secondFactorPath(next: string): string {
  return `/sign-in/second-factor?${new URLSearchParams({ next })}`;
}

export const STATION_PATH = '/station';
export const STATION_FINISH_PATH = '/station/finish';

export const PROPOSAL_STEPS = ['idea', 'cost', 'pictures', 'check'] as const;
export type ProposalStep = (typeof PROPOSAL_STEPS)[number];

export function proposalPath(slug: string, publicId: string, step: ProposalStep): string {
  return `/rounds/${slug}/propose/${encodeURIComponent(publicId)}/${step}`;
}
