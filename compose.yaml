# The processes of docs/production.md in containers, for deploy/nginx.conf on the same host.
name: pitchline

x-pitchline: &pitchline
  build: .
  init: true
  read_only: true
  tmpfs: [/tmp]
  restart: unless-stopped
  stop_grace_period: 30s
  environment:
    DATABASE_URL: postgres://pitchline:${POSTGRES_PASSWORD:?Set it in .env}@database/pitchline
    CELERY_BROKER_URL: redis://broker:6379/0
    PITCHLINE_SITE_URL: ${PITCHLINE_SITE_URL:-}
    PITCHLINE_MAIL_URL: ${PITCHLINE_MAIL_URL:-}
    PITCHLINE_MAIL_FROM: ${PITCHLINE_MAIL_FROM:-}
  depends_on:
    migrate: {condition: service_completed_successfully}
    broker: {condition: service_started}

x-web: &web
  <<: *pitchline
  command: [web, --host, 0.0.0.0, --processes, "2"]
  healthcheck:
    test:
      - CMD
      - python
      - -c
      - import urllib.request as r; r.urlopen("http://127.0.0.1:8000/health/ready")
    interval: 10s
    timeout: 8s
    start_period: 30s

services:
  web1:
    <<: *web
    ports: ["127.0.0.1:8001:8000"]

  web2:
    <<: *web
    ports: ["127.0.0.1:8002:8000"]

  worker:
    <<: *pitchline
    command: [worker]
    deploy: {replicas: 2}

  migrate:
    <<: *pitchline
    command: [migrate]
    restart: "no"
    depends_on:
      database: {condition: service_healthy}

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: pitchline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, pitchline]
      interval: 5s
      retries: 12

  broker:
    image: redis:7
    restart: unless-stopped
    # Jobs are rows in the database, so the broker need keep nothing.
    command: [redis-server, --save, ""]

volumes:
  database:
