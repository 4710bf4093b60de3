export {
  createAppClient,
  type AppAuthState,
  type AppClient,
  type AppClientOptions,
  type AppProfile,
  type AppSignInStep,
  type AppSignUpStep,
  type SignedUpStep,
} from './app/app-client.js';
export type { AppUser } from './app/app-connection.js';
export type { Identity } from './auth/connection.js';
export type {
  Enrolled,
  EnrollOptions,
  Factor,
  MfaControls,
  StepUp,
  TotpEnrollment,
  TrustedDevice,
} from './auth/mfa.js';
export type { InviteInfo, Profile, SessionInfo } from './auth/self-service.js';
export type {
  AnswerOptions,
  Application,
  ChallengeFactor,
  MfaRequiredStep,
  SelectApplicationStep,
  SignedInStep,
  SignInStep,
} from './auth/steps.js';
export {
  createCanopyClient,
  type AuthState,
  type CanopyClient,
  type CanopyClientOptions,
} from './client.js';
export { CanopyError, type CanopyErrorCode } from './error.js';
export type { TokenStorage } from './session/token-storage.js';
export type { BodyOf, ItemOf, QueryOf, ResultOf } from './wire.js';
