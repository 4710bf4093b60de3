import { canopyConfig } from './tooling/eslint-config/index.mjs';

export default canopyConfig(import.meta.dirname);
