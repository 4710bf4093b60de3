import { defineConfig } from 'tsup';

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    react: 'src/react/index.ts',
    admin: 'src/admin/index.ts',
    msw: 'src/msw/index.ts',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // In both formats, so that all entries throw the same CanopyError class.
  splitting: true,
  dts: true,
  clean: true,
});
