import { createVerifier } from '@canopy/verify';
import { AppDoor, SIGN_IN, TOKENS } from '../../../test/harness/app-door.js';
import { alex, API, DIRECT, expect, PUBLIC_URL, SECRET } from '../../../test/harness/index.js';
import { startLoad } from '../../../test/harness/load.js';
import { DIRECT_DOOR, SIGNED_IN, withTotp } from '../../../test/harness/mfa.js';
import { portal } from '../../../test/harness/recovery.js';
import { RelyingParty } from '../../../test/harness/relying-party.js';
import { jane, Social, test } from '../../../test/harness/social.js';
import { Visitor } from '../../../test/harness/visitor.js';

const NEW_SECRET = 'the secret that replaces the first one';

test('the secret changes under traffic, and all that was made under the old one works', async ({
  cluster,
  canopy,
  social,
  standIn,
}) => {
  const { app, recovery_codes: codes } = await withTotp(canopy, DIRECT_DOOR, 'storefront');
  await canopy.configure('storefront', { mfaChallengeEnrolled: true });
  const apiKey = await canopy.keyOf('storefront');
  const party = await RelyingParty.register(canopy);
  const { tokens } = await party.signIn(alex);
  const notes = new AppDoor(canopy);
  await notes.signUp();
  const mailedCode = await notes.code(SIGN_IN);
  const { token: link } = await portal.resetMail(canopy);
  await social.register('google');

  const nodes = [canopy];
  const verifier = createVerifier({
    issuer: PUBLIC_URL,
    applicationId: (await canopy.tenant('storefront')).application.id,
    fetch: (url, init) => fetch(url.replace(PUBLIC_URL, nodes.at(-1).url), init),
  });
  const browsers = [await canopy.signIn(alex), await canopy.signIn(alex)];
  const load = startLoad(browsers, async (browser, round) => {
    const [here, there] = [round, round + 1].map((n) => ({ via: nodes[n % nodes.length] }));
    const refreshed = await browser.post(`${DIRECT}/refresh`, undefined, here);
    const token = refreshed.data?.access_token;
    await verifier.verify(token);
    return [
      refreshed,
      await browser.get(`${DIRECT}/me`, { ...there, token }),
      await browser.get(`${DIRECT}/me`, there),
      await apiKey.get(`${API}/identities`, there),
    ];
  });

  try {
    await load.progress();
    nodes.push(await cluster.start({ secret: NEW_SECRET, previousSecret: SECRET }));
    await load.progress();
    const renewed = await cluster.start({ secret: NEW_SECRET, outbound: standIn.outbound });
    nodes.push(renewed);
    await load.progress();
    expect(await load.stop()).toEqual([200]);

    for (const [factor, code] of [
      ['totp', app.nextCode()],
      ['recovery-code', codes[0]],
    ]) {
      const visitor = new Visitor(renewed, DIRECT_DOOR);
      await visitor.login('storefront');
      expect(await visitor.answer(factor, { code })).toMatchObject(SIGNED_IN);
    }
    party.canopy = renewed;
    expect(await party.refresh(tokens)).toMatchObject(TOKENS);
    expect(await new AppDoor(renewed).use(SIGN_IN, mailedCode)).toMatchObject(TOKENS);
    expect(await portal.reset(renewed, link)).toMatchObject({ status: 200 });
    expect(await new Social(renewed, standIn).signIn('google', jane)).toMatchObject(TOKENS);
  } finally {
    await load.stop().catch(() => undefined);
    // The installation outlives this test.
    await cluster.start({ secret: SECRET, previousSecret: NEW_SECRET });
  }
});
