import { alex, DIRECT, expect, test } from '../../../test/harness/index.js';

test('no answer of the API is cached, framed or sniffed, and each has a request id', async ({
  canopy,
}) => {
  const answers = {
    'a login': await canopy.post(`${DIRECT}/login`, alex),
    'a refusal': await canopy.get(`${DIRECT}/me`),
    'an unknown route': await canopy.get('/nowhere'),
  };

  for (const [label, { headers }] of Object.entries(answers)) {
    expect(headers, label).toMatchObject({
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY',
      'x-request-id': expect.any(String),
    });
  }
});
