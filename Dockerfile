FROM node:24-slim AS build
WORKDIR /src
COPY . .
RUN npm run build -- --filter=@canopy/server
# The built server with its runtime dependencies, at the lockfile's versions.
RUN npx pnpm --filter @canopy/server --config.inject-workspace-packages=true deploy --prod /app

FROM node:24-slim
# A container's loopback is out of a scraper's reach. Metrics stay off until CANOPY_METRICS_PORT is set.
ENV NODE_ENV=production CANOPY_METRICS_HOST=0.0.0.0
# Or glibc keeps a password hash's memory for each thread that has ever made one.
ENV MALLOC_ARENA_MAX=1
WORKDIR /app
COPY --from=build /app .
USER node
EXPOSE 4000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT || 4000}/readyz`).then((r) => process.exit(r.ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["node", "/app/dist/cli.js"]
CMD ["serve"]
