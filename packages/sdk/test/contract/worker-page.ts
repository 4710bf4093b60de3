// What the page of e2e/msw.test.ts is bundled from.
export { setupWorker } from 'msw/browser';
export { createVerifier } from '../../../verify/src/index.js';
export { createCanopyClient } from '../../src/index.js';
export { createCanopyMock } from '../../src/msw/index.js';
