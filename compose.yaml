# One node with its Postgres and Redis. docs/deployment.md says what to put in .env.
name: canopy

services:
  server:
    build: .
    init: true
    restart: unless-stopped
    # Any other setting can go there too.
    env_file: .env
    environment:
      DATABASE_URL: postgres://canopy:${POSTGRES_PASSWORD:?Set it in .env}@postgres/canopy
      REDIS_URL: redis://:${REDIS_PASSWORD:?Set it in .env}@redis
      PORT: 4000
    ports:
      # Plain HTTP, for a proxy on this host that ends TLS.
      - 127.0.0.1:4000:4000
    # Requests in flight get 10 seconds.
    stop_grace_period: 30s
    depends_on:
      postgres:
        condition: service_healthy
      redis:
        condition: service_started

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: canopy
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the first start runs a temporary server that has only a socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=canopy]
      interval: 2s
      retries: 30

  redis:
    image: redis:7
    restart: unless-stopped
    # It holds nothing that has to outlive it.
    command: [redis-server, --save, '', --requirepass, '${REDIS_PASSWORD:?Set it in .env}']

volumes:
  postgres:
