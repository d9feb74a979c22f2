import type { Attributes, XmlHandlers } from './xml';

/** What the styles of an ODS file say of sheets and numbers. Fed with every tag of its XML. */
export class OdsStyles implements XmlHandlers {
  private readonly hiddenSheets = new Set<string | undefined>();
  private readonly quantities = new Set<string>();
  /** The styles that each one draws on: its number format, or else its parent, and its sections. */
  private readonly sources = new Map<string, string[]>();
  private current = '';

  open(tag: string, attributes: Attributes): void {
    if (tag === 'style' || tag.endsWith('-style')) {
      this.current = attributes['style:name'] ?? '';
      const source = attributes['style:data-style-name'] ?? attributes['style:parent-style-name'];
      this.sources.set(this.current, source ? [source] : []);
    } else if (tag === 'map') {
      this.sources.get(this.current)?.push(attributes['style:apply-style-name'] ?? '');
    } else if (tag === 'table-properties' && attributes['table:display'] === 'false') {
      this.hiddenSheets.add(this.current);
    } else if (isQuantityPart(tag, attributes)) {
      this.quantities.add(this.current);
    }
  }

  hidesSheet(style?: string): boolean {
    return this.hiddenSheets.has(style);
  }

  /** Whether a cell's number has decimals or thousands separators. */
  isQuantity(style: string): boolean {
    const reached = new Set([style]);
    for (const name of reached) {
      if (this.quantities.has(name)) return true;
      if (reached.size < 50)
        this.sources
          .get(name)
          ?.slice(0, 5)
          .forEach((next) => reached.add(next));
    }
    return false;
  }
}

function isQuantityPart(tag: string, attributes: Attributes): boolean {
  if (tag !== 'number') return tag === 'scientific-number' || tag === 'fraction';
  return (
    attributes['number:grouping'] === 'true' || Number(attributes['number:decimal-places']) > 0
  );
}
