import { NOT_FOUND, OK } from '../../../test/harness/direct-api.js';
import { expect, test } from '../../../test/harness/index.js';
import {
  create,
  CREATED,
  DENIED,
  inDays,
  inEnvironment,
  issueKey,
  KEYS,
  signInAsOwner,
} from '../../../test/harness/management.js';
import { SCOPES } from './scopes.js';

const scoped = (...scopes) => ({ access_mode: 'scoped', scopes });
const FULL = { access_mode: 'full_access' };
const HELD = scoped('api_key.manage', 'identity.view');

const changesTo = ({ id }) => [
  ['PATCH', `${KEYS}/${id}`, { ...scoped('api_key.manage'), is_active: false }],
  ['POST', `${KEYS}/${id}/rotate-secret`],
  ['DELETE', `${KEYS}/${id}`],
];

test.for([
  { what: 'a scope that it lacks', held: HELD, more: scoped('identity.view', 'identity.manage') },
  { what: 'full access, though it has every scope', held: scoped(...SCOPES), more: FULL },
  {
    what: 'directory.manage, with full access outside the default Environment',
    held: FULL,
    more: scoped('directory.manage'),
    environment: 'development',
  },
  { what: 'a later expiry', held: HELD, more: HELD, days: [1, 2] },
  { what: 'no expiry', held: HELD, more: { ...HELD, expires_at: null }, days: [1] },
])(
  'a key cannot grant $what, nor touch a key that has it',
  async ({ held, more, environment, days = [] }, { canopy }) => {
    const portal = (await signInAsOwner(canopy)).clone(inEnvironment(environment));
    const [own, later] = days.map((count) => inDays(canopy, count));
    const greater = { expires_at: later, ...more };
    const holder = await issueKey(canopy, portal, { ...held, expires_at: own });
    const stronger = await issueKey(canopy, portal, greater);
    const weaker = await issueKey(canopy, holder, scoped('api_key.manage'));
    const terms = async () =>
      (await portal.get(KEYS)).body.items.map(({ last_used_at, ...key }) => key);
    const before = await terms();

    for (const attempt of [
      ['POST', KEYS, { name: 'More', ...greater }],
      ['PATCH', `${KEYS}/${holder.id}`, greater],
      ['PATCH', `${KEYS}/${weaker.id}`, greater],
      ...changesTo(stronger),
    ])
      expect.soft(await holder.request(...attempt), attempt.join(' ')).toMatchObject(DENIED);

    expect(await terms()).toEqual(before);
    for (const change of changesTo(weaker))
      expect((await holder.request(...change)).status).toBeOneOf([200, 204]);
  },
);

test('a key that expires passes its expiry on, and may grant all that it holds', async ({
  canopy,
}) => {
  const expires_at = inDays(canopy, 1);
  const holder = await issueKey(canopy, await signInAsOwner(canopy), { ...HELD, expires_at });

  expect(await create(holder, KEYS, { name: 'Twin', ...HELD })).toMatchObject({ expires_at });
  expect(await holder.post(KEYS, { name: 'Twin', ...HELD, expires_at })).toMatchObject(CREATED);
  expect(await holder.post(`${KEYS}/${holder.id}/rotate-secret`)).toMatchObject(OK);
});

test("a key cannot reach another Environment's keys", async ({ canopy }) => {
  const production = await canopy.keyOf('storefront');
  const development = await canopy.keyOf('storefront', undefined, 'development');

  for (const [holder, target] of [
    [development, production],
    [production, development],
  ]) {
    for (const attempt of [['GET', `${KEYS}/${target.id}`], ...changesTo(target)])
      expect(await holder.request(...attempt)).toMatchObject(NOT_FOUND);
  }
});
