'use client';

import clsx from 'clsx';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';

const LOOKS = {
  pills: {
    list: 'gap-1',
    link: 'rounded-lg px-3 py-1.5 text-sm hover:bg-white aria-[current]:bg-ink aria-[current]:text-white',
  },
  tabs: {
    list: 'gap-x-1 border-b-2 border-line',
    link: '-mb-0.5 border-b-4 border-transparent px-2.5 py-2 text-muted hover:border-line hover:text-ink aria-[current]:border-accent aria-[current]:text-accent sm:px-3.5',
  },
};

interface NavLink {
  href: string;
  label: string;
  /** Pages that belong to it, though their addresses do not lie below. */
  alsoAt?: readonly string[];
}

interface NavLinksProps {
  label: string;
  /** The first stands for every address that no other link leads to. */
  links: readonly NavLink[];
  look: keyof typeof LOOKS;
}

export function NavLinks({ label, links, look }: NavLinksProps): ReactNode {
  const path = `${usePathname()}/`;
  const current = links.findLast(
    ({ href, alsoAt }) => path.startsWith(`${href}/`) || alsoAt?.includes(path.slice(0, -1)),
  );
  return (
    <nav aria-label={label}>
      <ul className={clsx('flex flex-wrap', LOOKS[look].list)}>
        {links.map((link) => (
          <li key={link.href}>
            <Link
              href={link.href}
              aria-current={link === current ? 'page' : undefined}
              className={clsx('block font-semibold', LOOKS[look].link)}
            >
              {link.label}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
