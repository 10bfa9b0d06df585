# docker compose up                         PostgreSQL, sync and serve, from ./indexer.json and the RPC variables in ./.env
# docker compose --profile monitoring up    the same, with Prometheus and Grafana
# docker compose up demo                    the bundled recording alone
# Every port is published on loopback only. Set DB_PASSWORD and GRAFANA_PASSWORD in .env before you change that.
name: curation-indexer

x-indexer: &indexer
  build:
    context: .
    target: indexer
  init: true
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  env_file:
    - path: .env
      required: false
  environment:
    INDEXER_DATABASE: postgres://indexer:${DB_PASSWORD:-indexer}@postgres:5432/indexer
  volumes:
    - type: bind
      source: ./indexer.json
      target: /config/indexer.json
      read_only: true
      bind:
        create_host_path: false
  depends_on:
    postgres:
      condition: service_healthy

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    command: [postgres, -c, shared_buffers=1GB, -c, max_wal_size=8GB, -c, jit=off]
    shm_size: 1gb
    environment:
      POSTGRES_USER: indexer
      POSTGRES_PASSWORD: ${DB_PASSWORD:-indexer}
    ports: ["127.0.0.1:5432:5432"]
    volumes: ["postgres:/var/lib/postgresql"]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, indexer]
      interval: 2s
      retries: 60

  sync:
    <<: *indexer
    command: [sync, --urls, "http://0.0.0.0:4000"]

  serve:
    <<: *indexer
    command: [serve, --urls, "http://0.0.0.0:4000"]
    ports: ["127.0.0.1:4000:4000"]

  demo:
    profiles: [demo]
    build:
      context: .
      target: demo
    init: true
    shm_size: 256mb
    ports: ["127.0.0.1:4001:4000"]

  prometheus:
    profiles: [monitoring]
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./deploy/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./deploy/alerts.yml:/etc/prometheus/alerts.yml:ro
      - prometheus:/prometheus

  grafana:
    profiles: [monitoring]
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:-admin}
    ports: ["127.0.0.1:3000:3000"]
    volumes:
      - ./deploy/grafana/datasource.yml:/etc/grafana/provisioning/datasources/indexer.yml:ro
      - ./deploy/grafana/provider.yml:/etc/grafana/provisioning/dashboards/indexer.yml:ro
      - ./deploy/grafana/dashboard.json:/etc/grafana/dashboards/indexer.json:ro

volumes:
  postgres:
  prometheus:
