import { foldText } from '@/lib/text';

interface Words {
  readonly name: string;
  readonly description?: string;
  readonly place?: string;
}

/** Stored with every change to a project's words; search it with `foldText(query)`. */
export function searchTextOf({ name, description = '', place = '' }: Words): string {
  return foldText(`${name}\n${place}\n${description}`);
}
