import { launchChromium } from '../harness/chromium.js';
import { test as base } from '../harness/index.js';

/** Adds `newPage()`, which opens a page in a profile of its own: no cookies, and no authenticator. */
export const test = base.extend({
  chromium: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const browser = await launchChromium();
      await use(browser);
      await browser.close();
    },
    { scope: 'worker' },
  ],
  newPage: async ({ chromium }, use) => {
    await use(() => chromium.newPage());
    await Promise.all(chromium.contexts().map((context) => context.close()));
  },
});
