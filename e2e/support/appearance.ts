import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

const WIDTHS = [390, 1280];

export async function expectAccessible(page) {
  // Half-way through a transition, colours have a contrast that nobody is left to read.
  await page.waitForFunction(() =>
    document.getAnimations().every((animation) => !(animation instanceof CSSTransition)),
  );
  const { violations } = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .analyze();
  const problems = violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html)}`);
  expect(problems, `accessibility of ${page.url()}`).toEqual([]);
}

/** Fails on sideways scrolling at either width. SCREENSHOTS=DIR also saves DIR/NAME-WIDTH.png. */
export async function checkLayout(page, name) {
  const original = page.viewportSize();
  for (const width of WIDTHS) {
    await page.setViewportSize({ width, height: 844 });
    if (process.env.SCREENSHOTS) {
      await page.screenshot({
        path: `${process.env.SCREENSHOTS}/${name}-${width}.png`,
        fullPage: true,
      });
    }
    const contentWidth = () => page.evaluate(() => document.documentElement.scrollWidth);
    await expect.poll(contentWidth, `${name} at ${width} px`).toBeLessThanOrEqual(width);
  }
  await page.setViewportSize(original);
}

export async function checkPage(page, name) {
  await expectAccessible(page);
  await checkLayout(page, name);
}
