import type { ComponentProps, ReactNode } from 'react';
import { Link } from '@/components/ui/link';

type ResultLinkProps = ComponentProps<'a'> & { href: string };

/** The counting page moves between views by `hashchange`, which only a plain link fires. */
export function ResultLink({ className = 'link', ...props }: ResultLinkProps): ReactNode {
  const Tag = props.href.startsWith('#') ? 'a' : Link;
  return <Tag className={className} {...props} />;
}

/** For the `<link>` tag of a message. */
export function linkTo(href: string): (text: ReactNode) => ReactNode {
  return function link(text) {
    return <ResultLink href={href}>{text}</ResultLink>;
  };
}
