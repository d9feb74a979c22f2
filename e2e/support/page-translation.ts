/**
 * Does to a page what Chrome's translation does, now and to all text that comes later: each text
 * node gives way to two nested <font> elements. The words stay, so that locators still find them.
 */
export function translateLikeChrome({ early } = {}) {
  const translate = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      const isLeft = text.parentElement.closest(
        'font, script, style, textarea, option, svg, noscript, [translate=no]',
      );
      if (isLeft || !text.data.trim()) continue;
      const font = document.createElement('font');
      font.innerHTML = '<font></font>';
      font.firstChild.textContent = text.data;
      text.replaceWith(font);
    }
  };
  const start = () => {
    translate();
    new MutationObserver(() => setTimeout(translate)).observe(document.body, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  };
  // Next.js adds this element once React has taken over the page.
  const wait = () =>
    early || document.querySelector('next-route-announcer') ? start() : setTimeout(wait, 10);
  wait();
}
