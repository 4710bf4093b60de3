export const CATEGORIES = ['auth', 'mfa', 'identity', 'admin', 'system'] as const;
export const OUTCOMES = ['success', 'failure'] as const;
export const SEVERITIES = ['info', 'warning', 'critical'] as const;

export type Category = (typeof CATEGORIES)[number];
export type Outcome = (typeof OUTCOMES)[number];
export type Severity = (typeof SEVERITIES)[number];

/** Everything that the audit log can say. The names are stored, and clients filter by them. */
export const ACTIONS = {
  'auth.login': ['auth', 'success', 'info'],
  'auth.login_failed': ['auth', 'failure', 'warning'],
  'auth.logout': ['auth', 'success', 'info'],
  'auth.refresh_repeated': ['auth', 'success', 'info'],
  'auth.refresh_failed': ['auth', 'failure', 'warning'],
  'auth.refresh_token_reused': ['auth', 'failure', 'critical'],
  'auth.signup': ['auth', 'success', 'info'],
  'auth.signup_failed': ['auth', 'failure', 'warning'],
  'auth.code_requested': ['auth', 'success', 'info'],
  'auth.provider_linked': ['auth', 'success', 'info'],
  'auth.verification_requested': ['auth', 'success', 'info'],
  'auth.email_verified': ['auth', 'success', 'info'],
  'auth.password_reset_requested': ['auth', 'success', 'info'],
  'auth.password_reset': ['auth', 'success', 'warning'],
  'auth.password_changed': ['auth', 'success', 'info'],
  'auth.password_change_failed': ['auth', 'failure', 'warning'],
  'session.revoked': ['auth', 'success', 'info'],
  'session.all_revoked': ['auth', 'success', 'info'],

  'mfa.challenge_issued': ['mfa', 'success', 'info'],
  'mfa.challenge_passed': ['mfa', 'success', 'info'],
  'mfa.challenge_failed': ['mfa', 'failure', 'warning'],
  'mfa.step_up': ['mfa', 'success', 'info'],
  'mfa.step_up_failed': ['mfa', 'failure', 'warning'],
  'mfa.factor_added': ['mfa', 'success', 'info'],
  'mfa.factor_removed': ['mfa', 'success', 'warning'],
  'mfa.recovery_codes_renewed': ['mfa', 'success', 'info'],
  'mfa.devices_forgotten': ['mfa', 'success', 'info'],
  'mfa.reset': ['mfa', 'success', 'warning'],

  'identity.created': ['identity', 'success', 'info'],
  'identity.updated': ['identity', 'success', 'info'],
  'identity.activated': ['identity', 'success', 'info'],
  'identity.deactivated': ['identity', 'success', 'warning'],
  'identity.erased': ['identity', 'success', 'warning'],
  'identity.password_set': ['identity', 'success', 'warning'],
  'identity.password_reset_sent': ['identity', 'success', 'info'],
  'identity.email_verified': ['identity', 'success', 'info'],
  'identity.unlocked': ['identity', 'success', 'info'],
  'identity.sessions_revoked': ['identity', 'success', 'info'],
  'membership.added': ['identity', 'success', 'info'],
  'membership.removed': ['identity', 'success', 'info'],
  'invite.created': ['identity', 'success', 'info'],
  'invite.resent': ['identity', 'success', 'info'],
  'invite.revoked': ['identity', 'success', 'info'],
  'invite.accepted': ['identity', 'success', 'info'],
  'invite.acceptance_failed': ['identity', 'failure', 'warning'],

  'account.created': ['admin', 'success', 'info'],
  'account.updated': ['admin', 'success', 'info'],
  'application.created': ['admin', 'success', 'info'],
  'application.updated': ['admin', 'success', 'info'],
  'application.deleted': ['admin', 'success', 'warning'],
  'app.config.cors': ['admin', 'success', 'info'],
  'app.config.jwt': ['admin', 'success', 'info'],
  'app.config.paused': ['admin', 'success', 'warning'],
  'oauth.provider.create': ['admin', 'success', 'warning'],
  'oauth.provider.update': ['admin', 'success', 'warning'],
  'oauth.provider.delete': ['admin', 'success', 'warning'],
  'environment.created': ['admin', 'success', 'info'],
  'environment.updated': ['admin', 'success', 'info'],
  'environment.deleted': ['admin', 'success', 'warning'],
  'member.role_changed': ['admin', 'success', 'warning'],
  'member.removed': ['admin', 'success', 'warning'],
  'api_key.created': ['admin', 'success', 'warning'],
  'api_key.updated': ['admin', 'success', 'info'],
  'api_key.rotated': ['admin', 'success', 'warning'],
  'api_key.deleted': ['admin', 'success', 'info'],
  'access.denied': ['admin', 'failure', 'warning'],

  'mail.failed': ['system', 'failure', 'warning'],
} as const satisfies Record<string, readonly [Category, Outcome, Severity]>;

export type AuditAction = keyof typeof ACTIONS;
