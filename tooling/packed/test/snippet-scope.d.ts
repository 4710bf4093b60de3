// What the docs' snippets may use without declaring it. run-snippet.mjs supplies the values.
declare const apiKey: string;
declare const appClient: import('@canopy/sdk').AppClient;
declare const askForCode: () => Promise<string>;
declare const canopy: import('@canopy/sdk').CanopyClient;
declare const token: string;
declare const verifier: import('@canopy/verify').Verifier;
