import { request as forward } from 'node:http';
import { launchChromium } from '../../../../apps/server/test/harness/chromium.js';
import { bundleSdk } from './bundle.js';
import { serve, test as base } from './server.js';

// The option `storage` of a page names a web storage, which its client gets with asynchronous methods.
const SLOW_STORAGE = `const slowStorage = (storage) => Object.fromEntries(
  ['getItem', 'setItem', 'removeItem'].map((name) => [name, async (key, value) => {
    await new Promise((resolve) => setTimeout(resolve));
    return storage[name]('slow.' + key, value);
  }]));`;

/** Stands between the browser and the server, to watch refreshes and to delay or lose their replies. */
class Network {
  refreshes = 0;
  mostAtOnce = 0;
  /** While true, the server handles each refresh and the browser hears nothing of it. */
  losesReplies = false;
  /** Awaited before a refresh's reply is passed on. */
  beforeReply = async () => {};
  #inFlight = 0;

  constructor(private readonly target) {}

  handle = (request, response) => {
    const { url, method, headers } = request;
    const isRefresh = method === 'POST' && url.endsWith('/refresh');
    if (isRefresh) {
      this.refreshes++;
      this.mostAtOnce = Math.max(this.mostAtOnce, ++this.#inFlight);
    }
    const upstream = forward(
      this.target + url,
      { method, headers, agent: false },
      async (reply) => {
        if (isRefresh) {
          await this.beforeReply();
          this.#inFlight--;
        }
        if (isRefresh && this.losesReplies) return void (reply.resume(), response.destroy());
        reply.pipe(response.writeHead(reply.statusCode, reply.headers));
      },
    );
    request.pipe(upstream.on('error', () => response.destroy()));
  };
}

/** One frontend, on an origin of its own. Each of its tabs has a client, as the global `sdk`. */
class Frontend {
  constructor(parts) {
    Object.assign(this, parts);
  }

  async open(options?) {
    const page = await this.context.newPage();
    const all = { baseUrl: this.baseUrl, accountSlug: 'acme-prod', ...options };
    await page.goto(`${this.origin}/?${encodeURIComponent(JSON.stringify(all))}`);
    return page;
  }

  async signedIn(person, options?) {
    const page = await this.open(options);
    await signIn(page, person);
    return page;
  }

  tabs(count) {
    return Promise.all(Array.from({ length: count }, () => this.open()));
  }
}

/**
 * - `context`: a new browser profile.
 * - `network`: what passes between it and `canopy`, which it knows as localhost.
 * - `frontend`: an app on the same site. `addFrontend('127.0.0.1')` makes one on another.
 */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern
  script: [async ({}, use) => use(await bundleSdk()), { scope: 'worker' }],
  browser: [
    // eslint-disable-next-line no-empty-pattern -- as above
    async ({}, use) => {
      const browser = await launchChromium();
      await use(browser);
      await browser.close();
    },
    { scope: 'worker' },
  ],
  context: async ({ browser }, use) => {
    const context = await browser.newContext();
    await use(context);
    await context.close();
  },
  network: ({ canopy }, use) => use(new Network(canopy.url)),
  addFrontend: async ({ canopy, context, network, script }, use) => {
    const baseUrl = await serve(network.handle, 'localhost');
    const html = `<script>${script}
      ${SLOW_STORAGE}
      // A page that a provider has sent back has other things in its query.
      const json = location.pathname === '/' ? decodeURIComponent(location.search.slice(1)) : sessionStorage.options;
      const options = JSON.parse(json);
      if (options.appId) sessionStorage.options = json;
      if (options.storage) options.storage = slowStorage(window[options.storage]);
      window.sdk = Canopy[options.appId ? 'createAppClient' : 'createCanopyClient'](options);
      window.heard = [];
      sdk.subscribe(({ status }) => heard.push(status));
    </script>`;
    const origins = [];
    await use(async (host = 'localhost') => {
      const origin = await serve((_request, response) => {
        response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(html);
      }, host);
      origins.push(origin);
      for (const slug of ['storefront', 'back-office', 'notes'])
        await canopy.allowOrigins(slug, origins);
      return new Frontend({ context, origin, baseUrl });
    });
  },
  frontend: async ({ addFrontend }, use) => use(await addFrontend()),
});

/** Leaves the step in the global `step`, and gives its status. */
export const signIn = (page, person) =>
  page.evaluate(async (login) => (window.step = await sdk.signIn(login)).status, person);

export const restore = (page) => page.evaluate(async () => (await sdk.restore()).status);
export const statusOf = (page) => page.evaluate(() => sdk.getState().status);
export const accessTokenOf = (page) => page.evaluate(() => sdk.getAccessToken());

export const reaches = (page, status) =>
  page.waitForFunction((wanted) => sdk.getState().status === wanted, status, { polling: 50 });

/** What the call in the page rejects with. */
export const failureOf = (page, call, argument?) =>
  page.evaluate(
    `(${call})(${JSON.stringify(argument)}).then(() => null, ({ code, message }) => ({ code, message }))`,
  );
