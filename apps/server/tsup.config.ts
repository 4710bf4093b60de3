import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/cli.ts'],
  format: 'esm',
  target: 'node20',
  sourcemap: true,
  clean: true,
  // Node would load its hundreds of files one by one, which is a quarter of the start.
  noExternal: [/^typebox/],
  onSuccess: 'node scripts/copy-files.mjs',
});
