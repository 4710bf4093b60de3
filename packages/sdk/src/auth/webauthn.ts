import { CanopyError } from '../error.js';
import type { BodyOf } from '../wire.js';

// WebAuthn's JSON forms, converted here: a library would take a quarter of the SDK's size budget, and
// the browsers' own converters are missing in older ones and under some password managers.

type CredentialJson = BodyOf<'identityLoginWithPasskey'>['response'];

interface OptionsJson {
  challenge: string;
  user?: { id: string };
  allowCredentials?: { id: string }[];
  excludeCredentials?: { id: string }[];
}

const BINARY_FIELDS = [
  'clientDataJSON',
  'attestationObject',
  'authenticatorData',
  'signature',
  'userHandle',
];

function toBytes(base64url: string): Uint8Array {
  return Uint8Array.from(atob(base64url.replace(/-/g, '+').replace(/_/g, '/')), (character) =>
    character.charCodeAt(0),
  );
}

export function toBase64Url(buffer: ArrayBuffer): string {
  return btoa(String.fromCharCode(...new Uint8Array(buffer)))
    .replace(/\+/g, '-')
    .replace(/\//g, '_')
    .replace(/=/g, '');
}

function fromJson({
  challenge,
  user,
  allowCredentials,
  excludeCredentials,
  ...rest
}: OptionsJson): object {
  const withBinaryId = (thing: { id: string }): object => ({ ...thing, id: toBytes(thing.id) });
  return {
    ...rest,
    challenge: toBytes(challenge),
    user: user && withBinaryId(user),
    allowCredentials: allowCredentials?.map(withBinaryId),
    excludeCredentials: excludeCredentials?.map(withBinaryId),
  };
}

function toJson({ id, type, response }: PublicKeyCredential): CredentialJson {
  const fields: Record<string, unknown> = {
    transports: (response as Partial<AuthenticatorAttestationResponse>).getTransports?.(),
  };
  for (const name of BINARY_FIELDS) {
    const value = (response as unknown as Record<string, ArrayBuffer | null | undefined>)[name];
    if (value) fields[name] = toBase64Url(value);
  }
  return {
    id,
    rawId: id,
    type,
    clientExtensionResults: {},
    response: fields as CredentialJson['response'],
  };
}

async function prompt(method: 'create' | 'get', options: object): Promise<CredentialJson> {
  try {
    const request = { publicKey: fromJson(options as OptionsJson) } as CredentialCreationOptions &
      CredentialRequestOptions;
    return toJson((await navigator.credentials[method](request)) as PublicKeyCredential);
  } catch (cause) {
    const supported = 'PublicKeyCredential' in globalThis;
    throw new CanopyError(
      'sdk.webauthn_failed',
      supported ? (cause as Error).message : 'WebAuthn needs a browser, on https or localhost',
      { cause },
    );
  }
}

/** Has the browser make a credential. */
export function createCredential(options: object): Promise<CredentialJson> {
  return prompt('create', options);
}

/** Has the browser sign with a credential. */
export function getCredential(options: object): Promise<CredentialJson> {
  return prompt('get', options);
}
