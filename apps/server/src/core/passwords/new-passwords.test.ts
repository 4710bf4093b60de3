import { OK } from '../../../test/harness/direct-api.js';
import {
  ACME,
  alex,
  API,
  DIRECT,
  expect,
  owner,
  PORTAL,
  test,
} from '../../../test/harness/index.js';
import { addPerson, storedPerson } from '../../../test/harness/population.js';
import { register } from '../../../test/harness/portal-api.js';
import { direct, portal, signUp } from '../../../test/harness/recovery.js';

const PLAIN = 'only lower case words';
const COMMON = 'password123';
const GUEST = 'guest@example.com';

/** Each way to choose a password among an Application's identities, as a function of the password. */
async function identityWays(node, slug) {
  await node.configure(slug, { signupEnabled: true });
  const at = { email: 'member@example.com', application_slug: slug };
  const person = { ...(await addPerson(node, await node.tenant(slug), at.email)), ...at };
  const { id } = await storedPerson(node, person);
  const browser = await node.signIn(person);
  const backend = await node.keyOf(slug);
  await backend.post(`${API}/identity-invites`, { email: GUEST });
  const [{ token }] = await node.mailTo(GUEST);
  const created = { email: 'created@example.com', first_name: 'Demo', last_name: 'Person' };

  return {
    register: (password) => signUp(node, { application_slug: slug, password }),
    change: (password) => direct.change(browser, { new_password: password }),
    reset: async (password) =>
      direct.reset(node, (await direct.resetMail(node, at)).token, password),
    invite: (password) => node.post(`${DIRECT}/accept-invite`, { token, password }),
    create: (password) => backend.post(`${API}/identities`, { ...created, password }),
    set: (password) => backend.post(`${API}/identities/${id}/password`, { password }),
  };
}

async function portalWays(node) {
  const browser = await node.signInToPortal(owner);
  await browser.post(`${ACME}/member-invites`, { email: GUEST, role: 'viewer' });
  const [{ token }] = await node.mailTo(GUEST);

  return {
    register: (password) => register(node, { password }),
    change: (password) => portal.change(browser, { new_password: password }),
    reset: async (password) => portal.reset(node, (await portal.resetMail(node)).token, password),
    invite: (password) => node.post(`${PORTAL}/accept-invite`, { token, password }),
  };
}

const STRICT = {
  refused: { [PLAIN]: ['must contain an upper-case letter', 'must contain a digit'] },
  accepted: `${PLAIN} And 1`,
};

test.for([
  { kind: 'portal', waysOf: portalWays, ...STRICT },
  { kind: 'own', waysOf: (node) => identityWays(node, 'notes'), ...STRICT },
  {
    kind: 'shared',
    waysOf: (node) => identityWays(node, 'storefront'),
    refused: { [COMMON]: ['is too common: choose one that is harder to guess'] },
    accepted: PLAIN,
  },
])(
  'the rule of a Directory of the kind $kind holds on every route that takes a new password',
  async ({ waysOf, refused, accepted }, { canopy }) => {
    const cases = Object.entries({
      ...refused,
      'Sh0rt!x': ['must have at least 8 characters'],
      ['Aa1!'.padEnd(129, 'x')]: ['must have at most 128 characters'],
    });

    for (const [way, choose] of Object.entries(await waysOf(canopy))) {
      const field = way === 'change' ? 'new_password' : 'password';
      for (const [password, problems] of cases) {
        expect(await choose(password), way).toMatchObject({
          status: 400,
          error: { details: problems.map((problem) => `${field} ${problem}`) },
        });
      }
      expect((await choose(accepted)).status, way).toBeLessThan(300);
    }
  },
);

test('a common password is refused even if it has every kind of character', async ({ canopy }) => {
  expect((await register(canopy, { password: 'P@ssw0rd' })).error?.details).toEqual([
    expect.stringMatching(/^password is too common/),
  ]);
});

test('a new password of 128 characters is kept whole, spaces and all', async ({ canopy }) => {
  const password = ` ${'🌳'.repeat(126)} `;
  await direct.reset(canopy, (await direct.resetMail(canopy)).token, password);

  expect(await direct.login(canopy, { password })).toMatchObject(OK);
  expect(await direct.login(canopy, { password: password.trimEnd() })).toMatchObject({
    status: 401,
  });
  expect((await storedPerson(canopy, alex)).passwordHash).toMatch(/^\$argon2id\$/);
});
