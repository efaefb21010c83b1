# The five services on one computer, with a sign-in for the user "admin". Add --profile monitoring for Prometheus and Grafana.
x-environment: &environment
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  BALLAST_DATABASE_URL: jdbc:postgresql://postgres:5432/ballast
  BALLAST_DATABASE_PASSWORD: ${BALLAST_PASSWORD:?Set BALLAST_PASSWORD to 32 or more letters and digits}

x-service: &service
  environment: *environment
  depends_on:
    kafka: { condition: service_healthy }
    postgres: { condition: service_healthy }
  restart: unless-stopped
  # These names are not on any registry.
  pull_policy: build
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]

name: ballast

services:
  gateway:
    <<: *service
    build: { context: ., args: { MODULE: gateway } }
    image: ballast/gateway:0.2.0
    environment:
      <<: *environment
      QUARKUS_OIDC_AUTH_SERVER_URL: http://keycloak:8080/realms/ballast
      QUARKUS_OIDC_CREDENTIALS_SECRET: ${BALLAST_PASSWORD}
      QUARKUS_OIDC_CONNECTION_DELAY: 2M
    ports: ["127.0.0.1:8080:8080"]

  scenario:
    <<: *service
    build: { context: ., args: { MODULE: scenario/service } }
    image: ballast/scenario:0.2.0

  liability:
    <<: *service
    build: { context: ., args: { MODULE: liability/service } }
    image: ballast/liability:0.2.0

  fund:
    <<: *service
    build: { context: ., args: { MODULE: fund/service } }
    image: ballast/fund:0.2.0

  risk:
    <<: *service
    build: { context: ., args: { MODULE: risk/service } }
    image: ballast/risk:0.2.0

  kafka:
    image: apache/kafka:4.1.2
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    restart: unless-stopped
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, "localhost:9092"]
      interval: 10s
      timeout: 20s
      retries: 12

  postgres:
    image: postgres:17
    volumes: ["postgres:/var/lib/postgresql/data"]
    environment:
      POSTGRES_USER: ballast
      POSTGRES_PASSWORD: ${BALLAST_PASSWORD}
    restart: unless-stopped
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, ballast]
      interval: 5s
      retries: 12

  keycloak:
    image: keycloak/keycloak:26.4
    volumes: ["./compose/realm.json:/opt/keycloak/data/import/ballast-realm.json:ro"]
    environment:
      BALLAST_PASSWORD: ${BALLAST_PASSWORD}
      # Browsers reach it by this name, and the gateway by its own.
      KC_HOSTNAME: http://localhost:8180
      KC_HOSTNAME_BACKCHANNEL_DYNAMIC: "true"
    ports: ["127.0.0.1:8180:8080"]
    command: [start-dev, --import-realm]
    restart: unless-stopped

  prometheus:
    image: prom/prometheus:v3.5.0
    volumes:
      - ./compose/prometheus.yaml:/etc/prometheus/prometheus.yml:ro
      - ./compose/alerts.yaml:/etc/prometheus/alerts.yaml:ro
    ports: ["127.0.0.1:9090:9090"]
    profiles: [monitoring]

  grafana:
    image: grafana/grafana:12.2.0
    volumes:
      - ./compose/grafana:/etc/grafana/provisioning:ro
      - ./k8s/components/monitoring/dashboard.json:/var/lib/grafana/dashboards/ballast.json:ro
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${BALLAST_PASSWORD}
    ports: ["127.0.0.1:3000:3000"]
    profiles: [monitoring]

volumes:
  kafka:
  postgres:
