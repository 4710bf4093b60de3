import { createPortalClient } from '@canopy/sdk/admin';
import { pageConfig } from '../page-config.js';

/** The console's only way to the server. */
export const portal = createPortalClient({ baseUrl: pageConfig.publicUrl });
