function parseSetCookie(line) {
  const [[name, value], ...attributes] = line.split(/;\s*/).map((pair) => pair.split(/=(.*)/s));
  const lowerCased = attributes.map(([key, setting = true]) => [key.toLowerCase(), setting]);
  return [name, { value, ...Object.fromEntries(lowerCased) }];
}

/**
 * An HTTP client that keeps cookies, like one browser. No status makes it throw.
 *
 * Options, for one request or as defaults: `token` (a bearer), `apiKey`, `origin`, `from` (the
 * address, through X-Forwarded-For), `headers`, `cookies` (sent in place of the jar) and `via`
 * (another node).
 */
export class Client {
  jar = {};

  constructor(url, defaults = {}) {
    this.url = url;
    this.defaults = defaults;
  }

  /** A second client with a copy of the cookies and the defaults: a thief, or a restored tab. */
  clone(defaults = {}) {
    return Object.assign(new Client(this.url, { ...this.defaults, ...defaults }), {
      jar: { ...this.jar },
    });
  }

  get(path, options) {
    return this.request('GET', path, undefined, options);
  }

  post(path, body, options) {
    return this.request('POST', path, body, options);
  }

  patch(path, body, options) {
    return this.request('PATCH', path, body, options);
  }

  delete(path, options) {
    return this.request('DELETE', path, undefined, options);
  }

  /** A string or a Buffer is sent as it is, and any other body as JSON. */
  async request(method, path, body, options = {}) {
    const {
      token,
      apiKey,
      origin,
      from,
      cookies = this.jar,
      via = this,
    } = { ...this.defaults, ...options };
    const headers = Object.entries({
      'content-type': body === undefined ? undefined : 'application/json',
      authorization: token && `Bearer ${token}`,
      'x-api-key': apiKey,
      'x-forwarded-for': from,
      origin,
      cookie:
        Object.entries(cookies)
          .map((pair) => pair.join('='))
          .join('; ') || undefined,
      ...this.defaults.headers,
      ...options.headers,
    }).filter(([, value]) => value !== undefined && value !== null);
    const isRaw = body === undefined || typeof body === 'string' || Buffer.isBuffer(body);
    const response = await fetch(via.url + path, {
      method,
      headers,
      body: isRaw ? body : JSON.stringify(body),
      redirect: 'manual',
    });

    const setCookies = Object.fromEntries(response.headers.getSetCookie().map(parseSetCookie));
    this.jar = Object.fromEntries([
      ...Object.entries(this.jar).filter(([name]) => !(name in setCookies)),
      ...Object.entries(setCookies).flatMap(([name, { value }]) => (value ? [[name, value]] : [])),
    ]);

    const text = await response.text();
    const json =
      text && response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined;
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      setCookies,
      text,
      body: json,
      data: json?.data,
      error: json?.error,
      code: json?.error?.code ?? json?.code,
    };
  }
}
