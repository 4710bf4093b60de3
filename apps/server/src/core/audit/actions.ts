export const CATEGORIES = ['auth', 'identity', 'admin', 'system'] as const;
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
  'session.revoked': ['auth', 'success', 'info'],
} as const satisfies Record<string, readonly [Category, Outcome, Severity]>;

export type AuditAction = keyof typeof ACTIONS;
