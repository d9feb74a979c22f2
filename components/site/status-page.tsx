import type { ReactNode } from 'react';

interface StatusPageProps {
  icon: ReactNode;
  title: string;
  body: string;
  children?: ReactNode;
}

/** A whole page that says why there is nothing here, and offers a way on. */
export function StatusPage({ icon, title, body, children }: StatusPageProps): ReactNode {
  return (
    <div className="mx-auto max-w-xl py-10 text-center">
      <div className="mx-auto mb-6 grid size-24 -rotate-6 place-items-center rounded-3xl bg-sun *:size-12">
        {icon}
      </div>
      <h1>{title}</h1>
      <p className="mt-4 mb-8 text-lg text-muted">{body}</p>
      {children}
    </div>
  );
}
