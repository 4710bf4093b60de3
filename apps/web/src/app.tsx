import { MantineProvider } from '@mantine/core';
import { ModalsProvider } from '@mantine/modals';
import { Notifications } from '@mantine/notifications';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { CircleAlert } from 'lucide-react';
import { lazy, Suspense, type ReactElement } from 'react';
import { BrowserRouter, Route, Routes } from 'react-router';
import { pageConfig } from './page-config.js';
import { CardPage } from './ui/card-page.js';
import { Problem } from './ui/problem.js';
import { LoadingPage } from './ui/states.js';
import { cssVariables, theme } from './ui/theme.js';

// Apart, so that someone who only signs in does not load the console.
const Console = lazy(() => import('./console/console.js'));
const Hosted = lazy(() => import('./hosted/hosted.js'));

// A refusal does not pass by asking again, and each error state has its own button.
const queries = new QueryClient({ defaultOptions: { queries: { retry: false } } });

function Pages(): ReactElement {
  if (pageConfig.problem !== undefined) {
    return (
      <CardPage
        title="This did not work"
        icon={CircleAlert}
        footer="Go back to the app, and try again. If it keeps happening, tell the people who run it."
      >
        <Problem error={new Error(pageConfig.problem)} />
      </CardPage>
    );
  }
  return (
    <Suspense fallback={<LoadingPage />}>
      <Routes>
        <Route path="console/*" element={<Console />} />
        <Route path="*" element={<Hosted />} />
      </Routes>
    </Suspense>
  );
}

export function App(): ReactElement {
  return (
    <MantineProvider
      theme={theme}
      cssVariablesResolver={cssVariables}
      defaultColorScheme="auto"
      getStyleNonce={() => pageConfig.styleNonce}
    >
      <QueryClientProvider client={queries}>
        <BrowserRouter basename={new URL(pageConfig.publicUrl).pathname}>
          <ModalsProvider>
            <Notifications />
            <Pages />
          </ModalsProvider>
        </BrowserRouter>
      </QueryClientProvider>
    </MantineProvider>
  );
}
