import { defineConfig } from 'vite';

export default defineConfig({
  // Relative to the <base> that the server writes, so that the pages work under a path prefix.
  base: './',
  // The Content-Security-Policy allows no inlined asset.
  build: { assetsInlineLimit: 0, reportCompressedSize: false },
});
