/** What the server writes into every page. */
export interface PageConfig {
  /** With no closing slash. */
  publicUrl: string;
  /** Lets the component library's style elements past the Content-Security-Policy. */
  styleNonce: string;
  registrationOpen: boolean;
  /** Set when the request was refused. The page then shows only this. */
  problem?: string;
  /** Set on the start page of `canopy dev`. */
  dev?: {
    demo: {
      password: string;
      totpKey: string;
      ownerEmail: string;
      ownerPassword: string;
      applications: { id: string; name: string; slug: string }[];
    } | null;
  };
}

const meta = document.querySelector<HTMLMetaElement>('meta[name=canopy]');

export const pageConfig = JSON.parse(meta?.content ?? '{}') as PageConfig;
