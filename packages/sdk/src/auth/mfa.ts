import { done, itemsOf, unwrap } from '../http/responses.js';
import type { ItemOf, ResultOf } from '../wire.js';
import type { AuthApi } from './connection.js';
import { createCredential, getCredential } from './webauthn.js';

export type Factor = ItemOf<'identityListFactors'>;
export type TrustedDevice = ItemOf<'identityListTrustedDevices'>;
/** `recovery_codes` come with the first factor only, and are shown this once. */
export type Enrolled = ResultOf<'identityFinishTotpEnrollment'>;
/** A fresh proof of a factor. It lasts five minutes. */
export type StepUp = ResultOf<'identityStepUp'>;

export interface EnrollOptions {
  label?: string;
  /** Needed once the person has a factor. */
  stepUp?: StepUp;
}

/** An authenticator app that is not added until `verify` has had its first code. */
export interface TotpEnrollment {
  /** To show as a QR code. */
  otpauthUri: string;
  manualEntryKey: string;
  verify: (code: string) => Promise<Enrolled>;
}

/** The signed-in person's second factors. */
export interface MfaControls {
  listFactors: () => Promise<Factor[]>;
  enrollTotp: (options?: EnrollOptions) => Promise<TotpEnrollment>;
  /** Opens the browser's prompt. A key that verifies its user is a passkey too. */
  enrollWebAuthn: (options?: EnrollOptions) => Promise<Enrolled>;
  stepUp: (
    proof: { factor: 'totp' | 'recovery_code'; code: string } | { factor: 'webauthn' },
  ) => Promise<StepUp>;
  removeFactor: (id: string, stepUp: StepUp) => Promise<void>;
  regenerateRecoveryCodes: (stepUp: StepUp) => Promise<ResultOf<'identityRegenerateRecoveryCodes'>>;
  listTrustedDevices: () => Promise<TrustedDevice[]>;
  forgetDevice: (id: string) => Promise<void>;
  forgetAllDevices: () => Promise<void>;
}

function headerOf(stepUp: StepUp | undefined): { header: { 'x-mfa-step-up-token'?: string } } {
  return { header: { 'x-mfa-step-up-token': stepUp?.step_up_token } };
}

export function mfaControls(own: AuthApi): MfaControls {
  return {
    listFactors: () => itemsOf(own.GET('/mfa/factors')),
    async enrollTotp({ label, stepUp } = {}) {
      const { enrollment_token, ...key } = await unwrap(
        own.POST('/mfa/totp/enroll/start', { params: headerOf(stepUp) }),
      );
      return {
        otpauthUri: key.otpauth_uri,
        manualEntryKey: key.manual_entry_key,
        verify: (code) =>
          unwrap(own.POST('/mfa/totp/enroll/verify', { body: { enrollment_token, code, label } })),
      };
    },
    async enrollWebAuthn({ label, stepUp } = {}) {
      const { enrollment_token, options } = await unwrap(
        own.POST('/mfa/webauthn/enroll/options', { params: headerOf(stepUp) }),
      );
      return unwrap(
        own.POST('/mfa/webauthn/enroll/verify', {
          body: { enrollment_token, response: await createCredential(options), label },
        }),
      );
    },
    async stepUp(body) {
      if (body.factor !== 'webauthn') return unwrap(own.POST('/mfa/step-up', { body }));
      const { transit_token, options } = await unwrap(own.POST('/mfa/step-up/webauthn/options'));
      return unwrap(
        own.POST('/mfa/step-up/webauthn/verify', {
          body: { transit_token, response: await getCredential(options) },
        }),
      );
    },
    removeFactor: (id, stepUp) =>
      done(own.DELETE('/mfa/factors/{id}', { params: { path: { id }, ...headerOf(stepUp) } })),
    regenerateRecoveryCodes: (stepUp) =>
      unwrap(own.POST('/mfa/recovery-codes/regenerate', { params: headerOf(stepUp) })),
    listTrustedDevices: () => itemsOf(own.GET('/mfa/trusted-devices')),
    forgetDevice: (id) =>
      done(own.DELETE('/mfa/trusted-devices/{id}', { params: { path: { id } } })),
    forgetAllDevices: () => done(own.DELETE('/mfa/trusted-devices')),
  };
}
