import { defineConfig } from 'vite';

export default defineConfig({
  // Relative to the <base> that the server writes, so that the pages work under a path prefix.
  base: './',
  build: {
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    rolldownOptions: {
      // Every file of the component library has a "use client", which means nothing in this build.
      onwarn(warning, warn) {
        if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') warn(warning);
      },
    },
  },
});
