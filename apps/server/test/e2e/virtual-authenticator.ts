export const WITH_PIN = { hasResidentKey: true, hasUserVerification: true, isUserVerified: true };
export const NO_PIN = { hasResidentKey: false, hasUserVerification: false };
// In authenticator data, after the hash of the relying party's id and the flags.
const COUNTER_OFFSET = 33;

/** Plugs in a virtual authenticator. The function given sends it a command of CDP's WebAuthn domain. */
export async function plugIn({ page }, traits) {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('WebAuthn.enable');
  const { authenticatorId } = await cdp.send('WebAuthn.addVirtualAuthenticator', {
    options: { protocol: 'ctap2', transport: 'usb', ...traits },
  });
  return (command, params) => cdp.send(`WebAuthn.${command}`, { authenticatorId, ...params });
}

export async function setCounter(key, signCount) {
  const [credential] = (await key('getCredentials')).credentials;
  await key('clearCredentials');
  await key('addCredential', { credential: { ...credential, signCount } });
}

/** Chromium's authenticator always registers with a count of 1. With no attestation, that is unsigned. */
export function withCounterAtZero({ response, ...credential }) {
  const attestation = Buffer.from(response.attestationObject, 'base64url');
  const start = attestation.indexOf(Buffer.from(response.authenticatorData, 'base64url'));
  attestation.writeUInt32BE(0, start + COUNTER_OFFSET);
  const attestationObject = attestation.toString('base64url');
  return { ...credential, response: { ...response, attestationObject } };
}
