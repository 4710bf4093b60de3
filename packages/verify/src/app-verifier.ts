import { asAppClaims, type AppClaims } from './claims.js';
import { appVerifierOptions, type AppVerifierOptions } from './options.js';
import { verifierOf, type Verifier } from './verifier.js';

/**
 * Makes a verifier of one Application's App API tokens. Make one and keep it: it caches keys and tokens.
 *
 * @example
 * const verifier = createAppVerifier({ baseUrl: 'https://id.example.com', appId: 'app_demo' });
 * const { sub, email, email_verified } = await verifier.verify(token);
 */
export function createAppVerifier(options: AppVerifierOptions): Verifier<AppClaims> {
  return verifierOf(appVerifierOptions(options), asAppClaims);
}
