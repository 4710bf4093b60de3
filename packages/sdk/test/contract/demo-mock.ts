import { createCanopyMock } from '../../src/msw/index.js';

export const MOCK_URL = 'https://canopy.test';
const PASSWORD = 'correct horse battery staple';
export const MIA_KEY = 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP';

/** Laid over the demo, in the mock and on the server alike. */
export const SETTINGS = {
  'back-office': { signupEnabled: true, requireVerifiedEmail: true },
  payroll: { mfaFactorAllowlist: ['totp', 'email_otp'] },
};

const identity = (email, firstName, lastName, applications, more?) => ({
  email,
  password: PASSWORD,
  firstName,
  lastName,
  applications,
  ...more,
});

/** A mock that holds what the server's demo does. */
export const createDemoMock = (options?) =>
  createCanopyMock({
    baseUrl: MOCK_URL,
    accountSlug: 'acme-prod',
    applications: [
      { slug: 'storefront', name: 'Storefront' },
      { slug: 'back-office', name: 'Back Office', ...SETTINGS['back-office'] },
      { slug: 'payroll', name: 'Payroll', mfaRequired: true, ...SETTINGS.payroll },
      { slug: 'notes', name: 'Notes', id: 'app_demo', directory: 'own' },
    ],
    identities: [
      identity('alex@acme.com', 'Alex', 'Singh', ['storefront']),
      identity('sam@acme.com', 'Sam', 'Rivera', ['storefront', 'back-office']),
      identity('mia@acme.com', 'Mia', 'Chen', ['payroll'], { totp: MIA_KEY }),
    ],
    ...options,
  });
