import {
  generateAuthenticationOptions,
  generateRegistrationOptions,
  verifyAuthenticationResponse,
  verifyRegistrationResponse,
  type AuthenticationResponseJSON,
  type PublicKeyCredentialCreationOptionsJSON,
  type PublicKeyCredentialRequestOptionsJSON,
  type RegistrationResponseJSON,
} from '@simplewebauthn/server';
import {
  decodeAttestationObject,
  decodeClientDataJSON,
  isoBase64URL,
  isoCBOR,
} from '@simplewebauthn/server/helpers';
import { CanopyError } from '../../platform/errors.js';
import type { Person } from '../people/person.entity.js';
import type { KeyFactor } from './factor.entity.js';
import type { NewFactor } from './factors.js';

// Ed25519, ES256 and RS256, as COSE numbers them.
const ALGORITHMS = [-8, -7, -257];
const TIMEOUT_MS = 120_000;
const MAX_CREDENTIAL_ID_BYTES = 1023;

/** What `navigator.credentials` gave, as JSON. The library checks what is inside. */
export interface CredentialResponse {
  id: string;
  response: { clientDataJSON: string; transports?: string[] };
}

/** What the browser's answer must match. */
export interface Expected {
  challenge: string;
  rpId: string;
  allowsOrigin(origin: string): boolean;
}

export interface Asserted {
  signCount: number;
  /** The key is copied between devices, so it is not bound to hardware. */
  synced: boolean;
  origin: string;
}

function descriptorOf({ credentialId, credential }: KeyFactor): {
  id: string;
  transports: string[];
} {
  return { id: credentialId, transports: credential.transports };
}

/** Whatever the library throws here is about the client's input. */
async function checking<T>(ceremony: () => Promise<T>): Promise<T> {
  try {
    return await ceremony();
  } catch (error) {
    const reason = error instanceof Error ? error.message.slice(0, 200) : 'It could not be read';
    throw new CanopyError('mfa.invalid_response', { details: [`response was refused: ${reason}`] });
  }
}

function expectationsFor(
  { response }: CredentialResponse,
  expected: Expected,
): Record<'expectedChallenge' | 'expectedRPID' | 'expectedOrigin', string> {
  const { origin, crossOrigin } = decodeClientDataJSON(response.clientDataJSON);
  if (typeof origin !== 'string' || crossOrigin || !expected.allowsOrigin(origin))
    throw new Error('Its origin is not allowed');
  return {
    expectedChallenge: expected.challenge,
    expectedRPID: expected.rpId,
    expectedOrigin: origin,
  };
}

/** No attestation is asked for or relied on. Checking one would fetch URLs from the client's certificates. */
function withoutAttestation(sent: RegistrationResponseJSON): RegistrationResponseJSON {
  const authData = decodeAttestationObject(
    isoBase64URL.toBuffer(sent.response.attestationObject),
  ).get('authData');
  const bare = new Map<string, Parameters<typeof isoCBOR.encode>[0]>([
    ['fmt', 'none'],
    ['attStmt', new Map()],
    ['authData', authData],
  ]);
  return {
    ...sent,
    response: {
      ...sent.response,
      attestationObject: isoBase64URL.fromBuffer(isoCBOR.encode(bare)),
    },
  };
}

export function creationOptions(
  party: { id: string; name: string },
  person: Person,
  existing: KeyFactor[],
): Promise<PublicKeyCredentialCreationOptionsJSON> {
  const userName = person.email ?? person.id;
  return generateRegistrationOptions({
    rpID: party.id,
    rpName: party.name,
    userID: new TextEncoder().encode(person.id),
    userName,
    userDisplayName: `${person.firstName} ${person.lastName}`.trim() || userName,
    excludeCredentials: existing.map(descriptorOf),
    // Preferred, so that it can be a passkey too. Not required, so that a key with no PIN still enrols.
    authenticatorSelection: { residentKey: 'preferred', userVerification: 'preferred' },
    attestationType: 'none',
    supportedAlgorithmIDs: ALGORITHMS,
    timeout: TIMEOUT_MS,
  });
}

/** With no keys named, the authenticator offers its passkeys, and must verify its user. */
export function requestOptions(
  rpId: string,
  keys: KeyFactor[] | 'passkeys',
): Promise<PublicKeyCredentialRequestOptionsJSON> {
  return generateAuthenticationOptions({
    rpID: rpId,
    timeout: TIMEOUT_MS,
    ...(keys === 'passkeys'
      ? { userVerification: 'required' }
      : { userVerification: 'preferred', allowCredentials: keys.map(descriptorOf) }),
  });
}

export function checkCreation(
  response: CredentialResponse,
  expected: Expected,
): Promise<Omit<NewFactor, 'label'>> {
  return checking(async () => {
    const { registrationInfo } = await verifyRegistrationResponse({
      response: withoutAttestation(response as RegistrationResponseJSON),
      ...expectationsFor(response, expected),
      requireUserVerification: false,
      supportedAlgorithmIDs: ALGORITHMS,
    });
    if (!registrationInfo) throw new Error('It is not valid');
    const { credential, userVerified } = registrationInfo;
    if (Buffer.byteLength(credential.id, 'base64url') > MAX_CREDENTIAL_ID_BYTES)
      throw new Error('Its credential id is too long');
    return {
      type: 'webauthn',
      credentialId: credential.id,
      signCount: String(credential.counter),
      credential: {
        rpId: expected.rpId,
        publicKey: isoBase64URL.fromBuffer(credential.publicKey),
        transports: response.response.transports ?? [],
        verifiedUserAtEnrolment: userVerified,
      },
    };
  });
}

export function checkAssertion(
  response: CredentialResponse,
  key: KeyFactor,
  expected: Expected & { asPasskey: boolean },
): Promise<Asserted> {
  return checking(async () => {
    const assertion = response as AuthenticationResponseJSON;
    const { userHandle } = assertion.response;
    if (userHandle && isoBase64URL.toUTF8String(userHandle) !== key.personId)
      throw new Error('It names another user');

    const { verified, authenticationInfo } = await verifyAuthenticationResponse({
      response: assertion,
      ...expectationsFor(response, expected),
      credential: {
        id: key.credentialId,
        publicKey: isoBase64URL.toBuffer(key.credential.publicKey),
        counter: Number(key.signCount),
      },
      requireUserVerification: expected.asPasskey,
    });
    if (!verified) throw new Error('Its signature is wrong');
    if (expected.asPasskey && !key.credential.verifiedUserAtEnrolment) {
      throw new Error(
        'This key was enrolled with no PIN or biometric, so it is a second factor only',
      );
    }
    const { newCounter, credentialDeviceType, origin } = authenticationInfo;
    return { signCount: newCounter, synced: credentialDeviceType === 'multiDevice', origin };
  });
}
