# Shinsa on outside services, with the API and the workers as separate processes:
#   for name in POSTGRES SERVICE; do echo "${name}_PASSWORD=$(openssl rand -hex 24)"; done > .env
#   docker compose up --build
x-shinsa: &shinsa
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  environment:
    DATABASE_URL: postgresql://shinsa_service:${SERVICE_PASSWORD:?set SERVICE_PASSWORD in .env}@postgres/shinsa
    REDIS_URL: redis://redis
    SMTP_URL: ${SMTP_URL:-}
    SHINSA_MAIL_FROM: ${SHINSA_MAIL_FROM:-}
    SHINSA_KEY_DIR: /keys
    SHINSA_PUBLIC_URL: ${SHINSA_PUBLIC_URL:-http://127.0.0.1:3000}
    SHINSA_TRUSTED_PROXIES: ${SHINSA_TRUSTED_PROXIES:-}
    # Not published: only the containers' own network reaches it.
    SHINSA_METRICS_HOST: 0.0.0.0
    SHINSA_METRICS_PORT: 9464
  depends_on:
    migrate: { condition: service_completed_successfully }
    redis: { condition: service_healthy }

services:
  # Of Shinsa's containers, only this one has the owner's password. The others cannot alter the record.
  migrate:
    build: .
    command: [migrate, --grant, shinsa_service]
    environment:
      DATABASE_URL: postgresql://shinsa:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}@postgres/shinsa
    depends_on:
      postgres: { condition: service_healthy }

  api:
    <<: *shinsa
    command: [api]
    ports: ['127.0.0.1:3000:3000']
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:3000/health/ready').then((r) => process.exit(r.ok ? 0 : 1))"]
      interval: 10s
      start_period: 30s

  worker:
    <<: *shinsa
    command: [worker]
    # The workers share the signing key and the record of what it signed. The API has neither.
    volumes: ['keys:/keys']
    deploy: { replicas: 2 }

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: shinsa
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
      SERVICE_PASSWORD: ${SERVICE_PASSWORD:?set SERVICE_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./scripts/create-role.sql:/docker-entrypoint-initdb.d/create-role.sql:ro
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, shinsa]
      interval: 5s

  # No volume: PostgreSQL knows what work is owed, so the queue may be lost.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --maxmemory-policy, noeviction, --save, '']
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  keys:
  postgres:
