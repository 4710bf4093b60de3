import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './ui/base.css';
import { setNonce } from 'get-nonce';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.js';
import { pageConfig } from './page-config.js';

const { origin } = new URL(pageConfig.publicUrl);
const root = document.getElementById('root');

// Cookies and passkeys belong to the public URL, so a page opened under another name moves there.
if (location.origin !== origin) {
  location.replace(origin + location.pathname + location.search);
} else if (root) {
  // For the style that a dialog adds to stop the page behind it from scrolling.
  setNonce(pageConfig.styleNonce);
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
