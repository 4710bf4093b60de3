/** What Canopy's Dockerfile sets. Both servers get it. */
export const AS_IN_THE_IMAGE = { NODE_ENV: 'production', MALLOC_ARENA_MAX: '1' };
