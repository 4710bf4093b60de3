import { OK } from '../../../test/harness/direct-api.js';
import { expect, PUBLIC_URL, sam } from '../../../test/harness/index.js';
import { challenged, DIRECT_DOOR, test, withKey } from '../../../test/harness/mfa.js';
import { SecurityKey } from '../../../test/harness/security-key.js';

const encoded = (text) => Buffer.from(text, 'latin1').toString('base64url');
const inner = (fields) => (good) => ({ ...good, response: { ...good.response, ...fields } });
const outer = (fields) => (good) => ({ ...good, ...fields });

// Enrolment reads the first of these, and the other ceremonies the second.
const binary = (value) => inner({ attestationObject: value, authenticatorData: value });
const truncated = (good) => {
  const { attestationObject, authenticatorData } = good.response;
  return binary((attestationObject ?? authenticatorData).slice(0, -16))(good);
};

const DAMAGE = Object.entries({
  null: () => null,
  'a string': (good) => JSON.stringify(good),
  'no response': outer({ response: undefined }),
  'an empty id': outer({ id: '', rawId: '' }),
  'a NUL in the id': outer({ id: 'a\0', rawId: 'a\0' }),
  'half a surrogate in the id': outer({ id: '\ud800' }),
  'an object as rawId': outer({ rawId: { toString: 1 } }),
  'another type': outer({ type: 'password' }),
  'client data that is not base64': inner({ clientDataJSON: '***' }),
  'client data that is not JSON': inner({ clientDataJSON: encoded('{') }),
  'client data that is null': inner({ clientDataJSON: encoded('null') }),
  'client data with no origin': inner({ clientDataJSON: encoded('{}') }),
  'client data with a NUL': inner({
    clientDataJSON: encoded(`{"origin":"${PUBLIC_URL}","type":"\\u0000\\ud800"}`),
  }),
  'no binary data': binary(undefined),
  'a number as binary data': binary(7),
  'truncated binary data': truncated,
  'an empty CBOR map': binary(encoded('\xa0')),
  'a CBOR array that claims four billion items': binary(encoded('\x9a\xff\xff\xff\xff')),
  'deeply nested CBOR': binary(encoded('\x81'.repeat(20_000))),
  'a NUL in the transports': inner({ transports: ['\0'], signature: '' }),
  'half a surrogate in the transports': inner({ transports: ['\ud800'], signature: 7 }),
});

/** Each begins a ceremony, and gives a good response and the way to send one. */
const CEREMONIES = {
  async enrolment({ visitor, proof }) {
    const { options, finish } = await visitor.startKey(proof);
    return [new SecurityKey().create(options), finish];
  },
  async challenge({ visitor, key }) {
    const other = await challenged(visitor);
    const { data } = await other.answer('webauthn/options');
    return [key.get(data), (response) => other.answer('webauthn/verify', { response })];
  },
  async 'step-up'({ visitor, key }) {
    const { transit_token, options } = (await visitor.post('/step-up/webauthn/options')).data;
    return [
      key.get(options),
      (response) => visitor.post('/step-up/webauthn/verify', { transit_token, response }),
    ];
  },
  async 'passkey sign-in'({ visitor, key }) {
    const other = visitor.elsewhere();
    const { transit_token, options } = (
      await other.send('/login/passkey/options', { account_slug: sam.account_slug })
    ).data;
    return [
      key.get(options),
      (response) => other.send('/login/passkey/verify', { transit_token, response }),
    ];
  },
};

test.for(Object.keys(CEREMONIES))(
  'in %s, a malformed WebAuthn response is a clean 400 or 401',
  async (name, { canopy }) => {
    await canopy.configure('payroll', { signInMethods: ['password', 'passkey'] });
    const { visitor, key, recovery_codes } = await withKey(canopy, DIRECT_DOOR);
    const proof = await visitor.stepUp(recovery_codes[0], 'recovery_code');
    const send = async (damage) => {
      const [good, finish] = await CEREMONIES[name]({ visitor, key, proof });
      return finish(damage(good));
    };

    for (const [what, damage] of DAMAGE)
      expect.soft([400, 401], what).toContain((await send(damage)).status);

    expect(await send((good) => good)).toMatchObject(OK);
  },
);
