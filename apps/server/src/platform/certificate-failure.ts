import { codeOf } from './errors.js';

const CODES = /CERT|^UNABLE_TO_VERIFY_LEAF_SIGNATURE$|^ERR_SSL_.*UNKNOWN_CA$/;

/** Whether a TLS handshake failed because one side did not accept the other's certificate. */
export function isCertificateFailure(error: unknown): boolean {
  return CODES.test(codeOf(error) ?? '');
}
