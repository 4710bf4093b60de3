import { alex, API, DIRECT, expect, sam } from '../../../test/harness/index.js';
import { storedPerson } from '../../../test/harness/population.js';
import {
  AUTH,
  BAD_CODE,
  CONFIGS,
  jane,
  NOT_PROVEN,
  PASSWORD,
  Social,
  test,
  TOKENS,
  urlsAt,
} from '../../../test/harness/social.js';

const login = { email: jane.email, password: PASSWORD };
const unproven = { ...jane, verified: false };
const codeIn = ({ text }) => /\b\d{6}\b/.exec(text)[0];
const refresh = (canopy, { body }) => canopy.post(`${AUTH}/refresh`, body);

async function verifyEmail(canopy) {
  const [mail] = await canopy.mailTo(jane.email);
  const answer = await canopy.post(`${AUTH}/verify-email`, { ...login, code: codeIn(mail) });
  expect(answer.status, answer.text).toBe(200);
}

test.beforeEach(async ({ social }) => {
  for (const provider of ['google', 'discord']) await social.register(provider);
});

test("the owner takes over someone's unverified sign-up with their address", async ({
  canopy,
  social,
}) => {
  const earlier = await canopy.post(`${AUTH}/signup`, { ...login, display_name: 'Not Jane' });

  expect(await social.userOf('google', jane)).toMatchObject({
    id: earlier.body.user.id,
    email_verified: true,
    display_name: 'Jane Doe',
  });
  expect(await canopy.post(`${AUTH}/login`, login)).toMatchObject({ status: 401 });
  expect(await refresh(canopy, earlier)).toMatchObject({ status: 401 });
});

test.for(['a provider', 'a sign-in code'])(
  "the owner's proof by %s drops the link, sessions and codes of an unproven sign-up",
  async (proof, { canopy, social }) => {
    const earlier = await social.signIn('discord', unproven);
    const code = await social.codeOf('discord', unproven);
    const byMail = async () => {
      await canopy.post(`${AUTH}/magic-link`, login);
      const mail = (await canopy.mailTo(jane.email)).find(({ subject }) =>
        /sign-in/i.test(subject),
      );
      return canopy.post(`${AUTH}/magic-link/verify`, { ...login, code: codeIn(mail) });
    };
    const owner = await (proof === 'a provider' ? social.signIn('google', jane) : byMail());

    expect(owner.body.user).toMatchObject({ id: earlier.body.user.id, email_verified: true });
    expect(await social.signIn('discord', unproven)).toMatchObject(NOT_PROVEN);
    expect(await social.exchange(code)).toMatchObject(BAD_CODE);
    expect(await refresh(canopy, earlier)).toMatchObject({ status: 401 });
  },
);

test('a first proof by the linked account itself ends the earlier sessions, and keeps the link', async ({
  canopy,
  social,
}) => {
  const earlier = await social.signIn('discord', unproven);
  const proven = await social.signIn('discord', jane);

  expect(proven.body.user).toMatchObject({ id: earlier.body.user.id, email_verified: true });
  expect(await refresh(canopy, earlier)).toMatchObject({ status: 401 });
  expect((await social.userOf('discord', unproven)).id).toBe(earlier.body.user.id);
  await social.userOf('discord', jane);
  expect(await refresh(canopy, proven)).toMatchObject(TOKENS);
});

test('an unproven address gets a mail, and verify-email keeps the link', async ({
  canopy,
  social,
}) => {
  const earlier = await social.signIn('discord', unproven);
  await verifyEmail(canopy);

  expect(await social.userOf('discord', unproven)).toEqual({
    ...earlier.body.user,
    email_verified: true,
  });
  expect(await refresh(canopy, earlier)).toMatchObject(TOKENS);
});

test('a verified person is linked, and keeps their name, password and sessions', async ({
  canopy,
  social,
}) => {
  const earlier = await canopy.post(`${AUTH}/signup`, { ...login, display_name: 'J. D.' });
  await verifyEmail(canopy);

  expect(await social.userOf('google', { ...jane, email: 'Jane@EXAMPLE.test' })).toMatchObject({
    id: earlier.body.user.id,
    display_name: 'J. D.',
    avatar_url: jane.picture,
  });
  expect(await canopy.post(`${AUTH}/login`, login)).toMatchObject(TOKENS);
  expect(await refresh(canopy, earlier)).toMatchObject(TOKENS);
});

test('an unproven address that someone has makes no link, and the error says what to do', async ({
  canopy,
  social,
}) => {
  await canopy.post(`${AUTH}/signup`, login);
  const answer = await social.signIn('discord', unproven);

  expect(answer).toMatchObject(NOT_PROVEN);
  expect(answer.error).toContain('Sign in as you did before');
  expect(await canopy.db.query('SELECT 1 FROM social_links')).toEqual([]);
  expect(await canopy.post(`${AUTH}/login`, login)).toMatchObject(TOKENS);
});

test('a link follows the subject, and neither rewrites nor proves another email', async ({
  social,
}) => {
  const user = await social.userOf('discord', unproven);
  const other = await social.userOf('google', { ...jane, email: 'other@example.test' });

  expect(other.id).not.toBe(user.id);
  expect(await social.userOf('discord', { ...jane, email: other.email })).toEqual(user);
});

test('a link holds across a shared Directory, and in no other', async ({
  canopy,
  social,
  standIn,
}) => {
  const shop = await Social.at(canopy, standIn, 'storefront');
  const office = await Social.at(canopy, standIn, 'back-office');
  for (const application of [shop, office]) await application.register('google');
  const { id } = await shop.userOf('google', { ...jane, email: sam.email });

  expect(id).toBe((await storedPerson(canopy, sam)).id);
  expect((await office.userOf('google', jane)).id).toBe(id);
  expect((await social.userOf('google', jane)).id).not.toBe(id);
});

test('an erased person loses their links', async ({ social }) => {
  const { id } = await social.userOf('google', jane);
  const erased = await social.admin.delete(`${API}/identities/${id}`);
  expect(erased.status, erased.text).toBe(204);
  expect((await social.userOf('google', jane)).id).not.toBe(id);
});

test.for([
  ['one account', ['discord', 'discord', 'discord', 'discord'], { ...jane, email: undefined }, 1],
  ['one email', ['google', 'discord', 'google', 'discord'], jane, 2],
])(
  'first sign-ins of %s that race make one person',
  async ([, providers, account, links], { canopy, social }) => {
    const attempts = await Promise.all(providers.map((name) => social.begin(name, account)));
    const answers = await Promise.all(attempts.map(({ finish }) => finish()));

    expect(answers).toMatchObject(providers.map(() => TOKENS));
    expect(new Set(answers.map(({ body }) => body.user.id)).size).toBe(1);
    expect(await canopy.auditEvents('auth.signup')).toHaveLength(1);
    expect(await canopy.auditEvents('auth.provider_linked')).toHaveLength(links);
  },
);

test('an unproven sign-up that races the owner is left with nothing', async ({
  canopy,
  social,
}) => {
  for (let round = 0; round < 6; round++) {
    const account = { ...jane, id: `${round}`, email: `${round}@example.test` };
    const squatter = { ...account, verified: false };
    if (round % 2) await social.userOf('discord', squatter);
    const attempts = [
      await social.begin('discord', squatter),
      await social.begin('google', account),
    ];
    const [theirs, owners] = await Promise.all(attempts.map(({ finish }) => finish()));

    expect(owners).toMatchObject(TOKENS);
    expect(theirs.status).toBeLessThan(500);
    expect((await refresh(canopy, theirs)).status).not.toBe(200);
    expect(await social.signIn('discord', squatter)).toMatchObject(NOT_PROVEN);
  }
});

test('a custom provider links only with trust_email, and only what it calls verified', async ({
  canopy,
  standIn,
}) => {
  const shop = await Social.at(canopy, standIn, 'storefront');
  const account = { ...jane, email: alex.email };
  await shop.register('custom');
  expect(await shop.signIn('custom', account)).toMatchObject(NOT_PROVEN);

  await shop.register('custom', { trust_email: true });
  expect(await shop.signIn('custom', { ...account, verified: false })).toMatchObject(NOT_PROVEN);
  expect((await shop.userOf('custom', account)).id).toBe((await storedPerson(canopy, alex)).id);
  expect(await canopy.post(`${DIRECT}/login`, alex)).toMatchObject({ status: 200 });
});

test("another Application's custom provider of the same name has links of its own", async ({
  canopy,
  standIn,
}) => {
  const shop = await Social.at(canopy, standIn, 'storefront');
  const office = await Social.at(canopy, standIn, 'back-office');
  await shop.register('custom', { trust_email: true });
  await office.register('custom');
  await shop.userOf('custom', { ...jane, email: sam.email });

  expect(await office.signIn('custom', { ...jane, email: sam.email })).toMatchObject(NOT_PROVEN);
});

test("a built-in provider's links outlive its configuration, and a custom one's do not", async ({
  social,
}) => {
  const account = { ...jane, email: undefined };
  const survives = async (provider) => {
    await social.register(provider);
    const { id } = await social.userOf(provider, account);
    await social.register(provider);
    expect((await social.userOf(provider, account)).id).toBe(id);
    await social.admin.delete(`${CONFIGS}/${provider}`);
    await social.register(provider);
    return (await social.userOf(provider, account)).id === id;
  };
  expect([await survives('discord'), await survives('custom')]).toEqual([true, false]);
});

test.for(['authorization_url', 'token_url', 'userinfo_url'])(
  'a new %s clears the secret, the trust and the links',
  async (field, { social, standIn }) => {
    const before = await social.register('custom', { trust_email: true });
    await social.userOf('custom', jane);
    const same = await social.admin.patch(`${CONFIGS}/custom`, urlsAt('ID.example.test:443'));
    expect(same.body.config).toEqual(before);
    expect(await social.signIn('custom', unproven)).toMatchObject(TOKENS);

    const moved = await social.admin.patch(`${CONFIGS}/custom`, {
      [field]: `${before[field]}?v=2`,
    });
    standIn.allowsPublicClients = true;
    standIn.requests = [];

    expect(moved.body.config.trust_email).toBe(false);
    expect(await social.signIn('custom', jane)).toMatchObject(NOT_PROVEN);
    expect(standIn.requests[0].form).not.toHaveProperty('client_secret');
    expect(standIn.requests[0].headers).not.toHaveProperty('authorization');
  },
);

test('a provider that moves while it is being asked makes no link', async ({
  canopy,
  social,
  standIn,
}) => {
  await social.register('custom', { trust_email: true });
  standIn.answers['id.example.test/userinfo'] = async () => {
    await social.admin.patch(`${CONFIGS}/custom`, urlsAt('moved.example.test'));
  };

  expect((await social.signIn('custom', jane)).code).toBe('social.provider_changed');
  expect(await canopy.db.query('SELECT 1 FROM social_links')).toEqual([]);
});
