const WEB_ADDRESS = /^https?:\/\//i;
const LINKABLE = /(https?:\/\/[^\s<>]*[^\s<>.,;)]|OpenStreetMap)/;
// Its licence asks for this link, which a credit typed as plain text lacks.
const OPEN_STREET_MAP = 'https://www.openstreetmap.org/copyright';

function link(text: string, href: string): HTMLElement {
  // In a tab of its own, as the map may be part of a form.
  const settings = { textContent: text, href, target: '_blank', rel: 'noreferrer' };
  return Object.assign(document.createElement('a'), settings);
}

function textAndLinks(node: Node): (string | HTMLElement)[] {
  const href = node instanceof Element && node.matches('a') && node.getAttribute('href');
  if (href && WEB_ADDRESS.test(href)) return [link(node.textContent ?? '', href)];
  if (!(node instanceof Text)) return [...node.childNodes].flatMap(textAndLinks);
  return node.data
    .split(LINKABLE)
    .map((part, at) =>
      at % 2 ? link(part, WEB_ADDRESS.test(part) ? part : OPEN_STREET_MAP) : part,
    );
}

/** Map services hand out their credit as HTML. Only its words and its web links are kept. */
export function creditAsHtml(credit: string): string {
  const { body } = new DOMParser().parseFromString(credit, 'text/html');
  const kept = document.createElement('div');
  kept.append(...textAndLinks(body));
  return kept.innerHTML;
}
