import {
  AppWindow,
  Building2,
  CodeXml,
  Fingerprint,
  KeyRound,
  LayoutDashboard,
  LayoutGrid,
  LogIn,
  Mail,
  MailPlus,
  ScrollText,
  Settings,
  Share2,
  Users,
  UsersRound,
  type LucideIcon,
} from 'lucide-react';
import type { ComponentType, ReactElement } from 'react';
import { Navigate, Route, Routes } from 'react-router';
import { SecuritySections } from '../../security/security-sections.js';
import { Quickstart } from '../connect/quickstart.js';
import { ApiKeys } from '../credentials/api-keys.js';
import { OAuthClients } from '../credentials/oauth-clients.js';
import { Providers } from '../credentials/providers.js';
import { Directory, Identities } from '../identities/identities.js';
import { IdentityPage } from '../identities/identity-page.js';
import { ImportIdentities } from '../identities/import.js';
import { Invites } from '../identities/invites.js';
import { AuditLog } from '../logs/audit-log.js';
import { MailLog } from '../logs/mail-log.js';
import { Overview } from '../overview/overview.js';
import { Page } from '../parts/page.js';
import { portal } from '../portal.js';
import { Members } from '../team/members.js';
import { AccountSettings } from '../tenancy/account-settings.js';
import { ApplicationSettings } from '../tenancy/application-settings.js';
import { Applications } from '../tenancy/applications.js';
import { EnvironmentSettings } from '../tenancy/environment-settings.js';
import { useWorkspace } from '../workspace.js';

type Entry = [path: string, label: string, icon: LucideIcon, page: ComponentType];

/** The navigation, by its headings. */
export const NAVIGATION: Record<string, Entry[]> = {
  Application: [
    ['', 'Overview', LayoutDashboard, Overview],
    ['identities', 'Identities', Users, Identities],
    ['social-providers', 'Social providers', Share2, Providers],
    ['application', 'Application settings', Settings, ApplicationSettings],
  ],
  Environment: [
    ['quickstart', 'Quickstart', CodeXml, Quickstart],
    ['invites', 'Invites', MailPlus, Invites],
    ['api-keys', 'API keys', KeyRound, ApiKeys],
    ['oauth-clients', 'OAuth clients', AppWindow, OAuthClients],
    ['environment', 'Sign-in settings', LogIn, EnvironmentSettings],
  ],
  Account: [
    ['applications', 'Applications', LayoutGrid, Applications],
    ['directory', 'Directory', Fingerprint, Directory],
    ['members', 'Members', UsersRound, Members],
    ['audit-log', 'Audit log', ScrollText, AuditLog],
    ['mail', 'Mail', Mail, MailLog],
    ['account', 'Account settings', Building2, AccountSettings],
  ],
};

function OwnSecurity(): ReactElement {
  const { person } = useWorkspace();
  return (
    <Page title="Your security" intro={`How ${person.email ?? 'you'} signs in to the console.`}>
      <SecuritySections client={portal} />
    </Page>
  );
}

export function Pages(): ReactElement {
  return (
    <Routes>
      {Object.values(NAVIGATION)
        .flat()
        .map(([path, , , page]) => (
          <Route key={path} path={path} Component={page} />
        ))}
      <Route path="identities/import" element={<ImportIdentities />} />
      <Route path="identities/:id" element={<IdentityPage />} />
      <Route path="security" element={<OwnSecurity />} />
      {['register', 'forgot-password'].map((path) => (
        <Route key={path} path={path} element={<Navigate to="/console" replace />} />
      ))}
      <Route
        path="*"
        element={<Page title="Page not found" intro="The console has no page at this address." />}
      />
    </Routes>
  );
}
