import { alex, DIRECT, expect, test } from '../../../test/harness/index.js';

const OUTER_PROXY = '10.0.0.7';
const PEOPLE = Array.from({ length: 20 }, (_, index) => `192.0.2.${index + 1}`);

/** A login that counts towards the five, and costs no hash. */
const knock = async (node, from) => (await node.post(`${DIRECT}/login`, {}, { from })).status;

async function turnedAway(node, forwardedFors) {
  const statuses = await Promise.all(forwardedFors.map((from) => knock(node, from)));
  return statuses.filter((status) => status === 429).length;
}

const throughBoth = (address) => `${address}, ${OUTER_PROXY}`;
const warnings = ({ logs }) => logs.filter(({ msg }) => msg.includes('CANOPY_TRUST_PROXY'));

test('twenty people behind two trusted proxies have a quota each, and cannot claim another', async ({
  cluster,
}) => {
  const trustedProxies = ['127.0.0.0/8', '10.0.0.0/8'];
  const node = await cluster.start({ throttle: 'strict', trustedProxies });

  expect(await turnedAway(node, PEOPLE.map(throughBoth))).toBe(0);
  const disguises = PEOPLE.map((claimed) => throughBoth(`${claimed}, 198.51.100.9`));
  expect(await turnedAway(node, disguises)).toBe(15);
  expect(warnings(node)).toEqual([]);

  const browser = await node.signIn(alex, { from: throughBoth('198.51.100.9, 203.0.113.5') });
  const { body } = await browser.get(`${DIRECT}/sessions`);
  expect(body.items).toMatchObject([{ ip_address: '203.0.113.5' }]);
});

test('with only the inner proxy trusted, the outer one is the caller', async ({ cluster }) => {
  const node = await cluster.start({ throttle: 'strict', trustedProxies: ['127.0.0.0/8'] });

  expect(await turnedAway(node, PEOPLE.map(throughBoth))).toBe(15);
  expect(await knock(node, OUTER_PROXY)).toBe(429);
  expect(await knock(node)).toBe(400);
});

test('with no proxy trusted, X-Forwarded-For is ignored and one warning says so', async ({
  cluster,
}) => {
  const node = await cluster.start({ throttle: 'strict', trustedProxies: [] });
  await node.get('/healthz');
  expect(warnings(node)).toEqual([]);

  expect(await turnedAway(node, PEOPLE)).toBe(15);
  expect(warnings(node)).toMatchObject([{ level: 'warn', peer: '127.0.0.1' }]);
});

test('the addresses of one IPv6 /64 share a quota', async ({ cluster }) => {
  const node = await cluster.start({ throttle: 'strict' });
  const oneCustomer = PEOPLE.map((_, index) => `2001:db8:0:1:${index}::1`);

  expect(await turnedAway(node, oneCustomer)).toBe(15);
  expect(await knock(node, '2001:db8:0:2::1')).toBe(400);
});
