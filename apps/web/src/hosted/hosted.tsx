import type { ReactElement } from 'react';
import { Route, Routes } from 'react-router';
import { pageConfig } from '../page-config.js';
import { AccountPage } from './account-page.js';
import { DeadEnd } from './dead-end.js';
import { AcceptInvitePage, ResetPasswordPage, VerifyEmailPage } from './mailed-links.js';
import { SignInPage } from './sign-in-page.js';
import { SignedOutPage, SignOutPage } from './sign-out-pages.js';
import { StartPage } from './start-page.js';

export default function Hosted(): ReactElement {
  return (
    <Routes>
      {pageConfig.dev && <Route index element={<StartPage demo={pageConfig.dev.demo} />} />}
      <Route path="sign-in" element={<SignInPage />} />
      <Route path="account/:applicationId" element={<AccountPage />} />
      <Route path="verify-email" element={<VerifyEmailPage />} />
      <Route path="reset-password" element={<ResetPasswordPage />} />
      <Route path="accept-invite" element={<AcceptInvitePage />} />
      <Route path="sign-out" element={<SignOutPage />} />
      <Route path="signed-out" element={<SignedOutPage />} />
      <Route
        path="*"
        element={<DeadEnd title="There is no such page">Check the address.</DeadEnd>}
      />
    </Routes>
  );
}
