import { notFound } from '../fake/refusal.js';
import { live, signedIn } from '../http/guards.js';
import { route, type Route } from '../http/route.js';

/** As in an Environment that trusts no device, which is the server's default. */
export const trustedDeviceRoutes: Route[] = [
  route('identityListTrustedDevices', {
    method: 'get',
    path: '/mfa/trusted-devices',
    guard: signedIn,
    handle: () => ({ items: [] }),
  }),

  route('identityForgetAllDevices', {
    method: 'delete',
    path: '/mfa/trusted-devices',
    guard: live,
    handle: () => undefined,
  }),

  route('identityForgetDevice', {
    method: 'delete',
    path: '/mfa/trusted-devices/{id}',
    guard: live,
    handle() {
      throw notFound('Trusted device');
    },
  }),
];
