export type { Claims } from './claims.js';
export { VerifyError, type VerifyErrorCode } from './error.js';
export type { TenantOptions, VerifierOptions } from './options.js';
export { createVerifier, type Verifier } from './verifier.js';
