import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** A team's own page, on its own origin. Every request and ceremony is made by the browser. */
export class Frontend {
  /** Sent as the bearer while it is set. */
  token;

  /** Serves an empty page on a new localhost port, and shows it in `page`. */
  static async open(page, canopy) {
    const server = createServer((_request, response) =>
      response.setHeader('content-type', 'text/html').end('<!doctype html><title>Frontend</title>'),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const origin = `http://localhost:${server.address().port}`;
    await page.goto(origin);
    // By the name `localhost`, the server is on the page's site, and so gets its Lax cookies.
    return Object.assign(new Frontend(), {
      page,
      origin,
      api: `http://localhost:${canopy.server.port}`,
    });
  }

  post(path, body, headers) {
    return this.request('POST', path, body, headers);
  }

  /** Gives what the page's script can read. It rejects if CORS hides the answer. */
  async request(method, path, body, headers) {
    const init = {
      method,
      credentials: 'include',
      body: body && JSON.stringify(body),
      headers: {
        ...(body && { 'content-type': 'application/json' }),
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...headers,
      },
    };
    const { text, ...answer } = await this.page.evaluate(
      async ([url, init]) => {
        const response = await fetch(url, init);
        const headers = Object.fromEntries(response.headers);
        return { status: response.status, headers, text: await response.text() };
      },
      [this.api + path, init],
    );
    const json = text ? JSON.parse(text) : undefined;
    return { ...answer, body: json, data: json?.data, error: json?.error, code: json?.error?.code };
  }

  createCredential(options) {
    return this.page.evaluate(async (json) => {
      const publicKey = PublicKeyCredential.parseCreationOptionsFromJSON(json);
      return (await navigator.credentials.create({ publicKey })).toJSON();
    }, options);
  }

  getCredential(options) {
    return this.page.evaluate(async (json) => {
      const publicKey = PublicKeyCredential.parseRequestOptionsFromJSON(json);
      return (await navigator.credentials.get({ publicKey })).toJSON();
    }, options);
  }
}
