import { defineConfig, type Options } from 'tsup';

const shared: Options = {
  entry: ['src/index.ts', 'src/express.ts', 'src/fastify.ts', 'src/fetch.ts', 'src/testing.ts'],
  target: 'es2022',
  platform: 'neutral',
  // In both formats, so that all entries throw the same VerifyError class.
  splitting: true,
  dts: true,
};

export default defineConfig([
  { ...shared, format: 'esm', clean: ['!*.cjs', '!*.d.cts'] },
  {
    ...shared,
    format: 'cjs',
    clean: ['!*.js', '!*.d.ts'],
    // jose is ESM only, which Jest and older loaders cannot require.
    noExternal: ['jose'],
    // Rollup then writes the CommonJS. Sucrase, the default, turns jose's classes into a syntax error.
    treeshake: true,
  },
]);
