import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/cli.ts'],
  format: 'esm',
  target: 'node20',
  sourcemap: true,
  clean: true,
  onSuccess: 'node scripts/copy-web.mjs',
});
