import type { Entities } from '../platform/database/connect.js';
import { ApiKey } from './api-keys/api-key.entity.js';
import { AuditEvent } from './audit/audit-event.entity.js';
import { Invite } from './invites/invite.entity.js';
import { OutboxRow } from './mail/outbox.entity.js';
import { Member } from './members/member.entity.js';
import { Factor } from './mfa/factor.entity.js';
import { TrustedDevice } from './mfa/trusted-device.entity.js';
import { OAuthClient } from './oauth/client.entity.js';
import { Membership } from './people/membership.entity.js';
import { Person } from './people/person.entity.js';
import { Session } from './sessions/session.entity.js';
import { SocialProvider } from './social/provider.entity.js';
import { Account } from './tenancy/account.entity.js';
import { Application } from './tenancy/application.entity.js';
import { Directory } from './tenancy/directory.entity.js';
import { Environment } from './tenancy/environment.entity.js';
import { TicketRow } from './tickets/ticket.entity.js';
import { SigningKeyRow } from './tokens/signing-key.entity.js';

/** The migrations own the schema. A test checks that these agree with it. */
export const ENTITIES: Entities = [
  Account,
  ApiKey,
  Application,
  AuditEvent,
  Directory,
  Environment,
  Factor,
  Invite,
  Member,
  Membership,
  OAuthClient,
  OutboxRow,
  Person,
  Session,
  SigningKeyRow,
  SocialProvider,
  TicketRow,
  TrustedDevice,
];
