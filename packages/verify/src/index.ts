export { createAppVerifier } from './app-verifier.js';
export type { AppClaims, Claims } from './claims.js';
export { VerifyError, type VerifyErrorCode } from './error.js';
export type { AppVerifierOptions, TenantOptions, VerifierOptions } from './options.js';
export { createVerifier, type Verifier } from './verifier.js';
