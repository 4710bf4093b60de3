import { createCanopyClient } from '@canopy/sdk';
import { CanopyProvider } from '@canopy/sdk/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.js';

const canopy = createCanopyClient({
  baseUrl: import.meta.env.VITE_CANOPY_URL as string,
  accountSlug: 'acme-prod',
});

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <CanopyProvider client={canopy}>
      <App />
    </CanopyProvider>
  </StrictMode>,
);
