export { createCanopyMock, type CanopyMock } from './canopy-mock.js';
export type { FaultScope, OutageOptions, RateLimitOptions } from './http/faults.js';
export type {
  CanopyMockOptions,
  MockApplication,
  MockIdentity,
  MockInvite,
  MockMail,
  MockSocialAnswer,
} from './options.js';
