# Two replicas on one PostgreSQL, at ports 8080 and 8081.
# Set FORECHECK_ADMIN_TOKEN, and POSTGRES_PASSWORD to letters and digits.
x-replica: &replica
  build: .
  restart: unless-stopped
  stop_grace_period: 40s
  depends_on:
    database:
      condition: service_healthy
  environment:
    FORECHECK_ADMIN_TOKEN: ${FORECHECK_ADMIN_TOKEN:?}
    FORECHECK_DB_URL: postgresql://forecheck:${POSTGRES_PASSWORD:?}@database:5432/forecheck
    QUARKUS_LOG_CONSOLE_JSON_ENABLED: "true"

services:
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: forecheck
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username forecheck
      interval: 2s
      retries: 30
    volumes:
      - database:/var/lib/postgresql/data
  first:
    <<: *replica
    ports: ["127.0.0.1:8080:8080"]
  second:
    <<: *replica
    ports: ["127.0.0.1:8081:8080"]

volumes:
  database:
