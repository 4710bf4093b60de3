// A build for browsers, as an app's is, that keeps its export so that it can be called.
export default {
  build: {
    rolldownOptions: {
      input: ['entries', 'mock'].map((name) => `${import.meta.dirname}/${name}.ts`),
      preserveEntrySignatures: 'strict',
      output: { entryFileNames: '[name].js' },
    },
  },
};
