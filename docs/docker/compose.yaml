# The GitHub App with its queue in Redis. See ../app.md.
name: tasklint

services:
  app:
    build:
      context: ../..
      dockerfile: docs/docker/Dockerfile
    depends_on:
      redis:
        condition: service_healthy
    environment:
      REDIS_URL: redis://redis:6379
    # APP_ID, PRIVATE_KEY, WEBHOOK_SECRET and any other setting.
    env_file: ${TASKLINT_ENV_FILE:?Set TASKLINT_ENV_FILE to the file that holds the credentials}
    # Only this machine's HTTPS proxy should reach the port.
    ports:
      - '127.0.0.1:3000:3000'
    restart: unless-stopped
    # Time for the running reviews to finish. One that is cut off runs again after the restart.
    stop_grace_period: 2m

  redis:
    image: redis:7.4-alpine
    volumes:
      - queue:/data
    command: [redis-server, --appendonly, 'yes', --maxmemory-policy, noeviction]
    restart: unless-stopped
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  queue:
