import { DIRECT, expect, PUBLIC_URL, test } from '../../../test/harness/index.js';

function operationsOf({ paths }) {
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      route: [method.toUpperCase(), path],
      ...operation,
    })),
  );
}

test('/openapi.json names each operation once, with its errors and no loose reference', async ({
  canopy,
}) => {
  const { body: document, text } = await canopy.get('/openapi.json');
  expect(document).toMatchObject({ openapi: '3.1.0', servers: [{ url: PUBLIC_URL }] });
  expect(document.paths[`${DIRECT}/login`].post).toMatchObject({
    description: expect.stringContaining('5 requests in 15 min'),
    requestBody: {
      content: {
        'application/json': { schema: { required: ['account_slug', 'email', 'password'] } },
      },
    },
  });

  const operations = operationsOf(document);
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  for (const { route, operationId, summary, responses } of operations) {
    expect([operationId, summary, responses['4XX']], route.join(' ')).not.toContain(undefined);
  }
  const references = [...text.matchAll(/"\$ref":"#\/([^"]+)"/g)];
  expect(references).not.toEqual([]);
  for (const [, pointer] of references) expect(document).toHaveProperty(pointer.split('/'));
});

test('each operation that is documented as needing credentials refuses a caller with none', async ({
  canopy,
}) => {
  const { body: document } = await canopy.get('/openapi.json');
  const guarded = operationsOf(document).filter(({ security }) => security?.length > 0);
  expect(guarded.map(({ route }) => route)).toContainEqual(['GET', `${DIRECT}/me`]);

  for (const [method, path] of guarded.map(({ route }) => route)) {
    const filled = path
      .replace('{app_id}', 'app_demo')
      .replace('{environment_slug}', 'production')
      .replace(/\{\w+\}/g, 'x');
    expect(await canopy.request(method, filled), `${method} ${path}`).toMatchObject({
      status: 401,
      headers: { 'www-authenticate': 'Bearer' },
    });
  }
});

test('/docs loads all that it needs from this server, and its policy allows no other', async ({
  canopy,
}) => {
  const page = await canopy.get('/docs');
  expect(page.headers['content-type']).toContain('text/html');
  expect(page.headers['content-security-policy']).toContain("default-src 'none'");
  expect(page.headers['content-security-policy']).toContain("script-src 'self'");
  expect(page.headers['content-security-policy']).not.toMatch(/https?:|\*/);

  const links = [...page.text.matchAll(/(?:src|href)="([^"]+)"/g)];
  expect(links.length).toBeGreaterThan(2);
  for (const [, link] of links) {
    const { origin, pathname } = new URL(link, `${canopy.url}/docs`);
    expect(origin).toBe(canopy.url);
    expect((await canopy.get(pathname)).status, link).toBe(200);
  }
  expect((await canopy.get('/docs/json')).body).toEqual((await canopy.get('/openapi.json')).body);
});
