# A whole stack on one machine, for trying Flowshop out. See docs/deployment.md.
x-flowshop: &flowshop
  image: flowshop:1.2.0
  # Only the worker builds it: two builds of one tag would collide.
  pull_policy: never
  restart: unless-stopped
  depends_on:
    kafka:
      condition: service_healthy
    registry:
      condition: service_healthy

x-patience: &patience
  interval: 10s
  timeout: 10s
  retries: 12
  start_period: 20s

services:
  kafka:
    image: apache/kafka:4.3.1
    ports:
      - 127.0.0.1:9092:9092
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      # Containers reach the broker as kafka:19092, and the host as 127.0.0.1:9092.
      KAFKA_LISTENERS: INTERNAL://:19092,HOST://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: INTERNAL://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INTERNAL:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INTERNAL
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      # The workers create the topics, with the partitions and message sizes that they need.
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
    healthcheck:
      <<: *patience
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, "localhost:19092", --list]

  registry:
    image: apicurio/apicurio-registry:3.3.1
    ports:
      - 127.0.0.1:8081:8080
    healthcheck:
      <<: *patience
      test: [CMD, curl, --fail, --silent, "http://localhost:8080/apis/ccompat/v7/subjects"]

  # No published port and no instance id, so that --scale worker=3 works.
  worker:
    <<: *flowshop
    build:
      context: .
      dockerfile: deploy/Dockerfile
    pull_policy: build
    command: [worker]
    environment:
      FLOWSHOP_BOOTSTRAP_SERVERS: kafka:19092
      FLOWSHOP_SCHEMA_REGISTRY_URL: http://registry:8080/apis/ccompat/v7
      FLOWSHOP_THREADS: "2"
      FLOWSHOP_GRACE_PERIOD: 20s
      FLOWSHOP_METRICS_VERSION: "2"
    mem_limit: 3g
    stop_grace_period: 30s
    healthcheck:
      <<: *patience
      test: [CMD, curl, --fail, --silent, "http://localhost:8080/health/ready"]

  console:
    <<: *flowshop
    command: [console]
    # Also so that starting the console alone builds the image.
    depends_on:
      worker:
        condition: service_started
    ports:
      - 127.0.0.1:8090:8080
    environment:
      FLOWSHOP_BOOTSTRAP_SERVERS: kafka:19092
      FLOWSHOP_SCHEMA_REGISTRY_URL: http://registry:8080/apis/ccompat/v7
    mem_limit: 1g
    healthcheck:
      <<: *patience
      test: [CMD, curl, --fail, --silent, --output, /dev/null, "http://localhost:8080/?paused"]

  prometheus:
    image: prom/prometheus:v3.14.0
    ports:
      - 127.0.0.1:9090:9090
    volumes:
      - ./deploy/prometheus:/etc/prometheus:ro
    healthcheck:
      <<: *patience
      test: [CMD, promtool, check, ready]

  grafana:
    image: grafana/grafana:13.2.0
    ports:
      - 127.0.0.1:3000:3000
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_ANONYMOUS_ORG_ROLE: Viewer
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: "true"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/flowshop.json
    volumes:
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/etc/grafana/dashboards:ro
    depends_on:
      prometheus:
        condition: service_healthy
    healthcheck:
      <<: *patience
      test: [CMD, wget, --quiet, --spider, "http://localhost:3000/api/health"]

  # Sends the example shops over and over, through both lanes.
  load:
    <<: *flowshop
    profiles: [load]
    init: true
    mem_limit: 512m
    entrypoint:
      - sh
      - -c
      - |
        while sleep 2; do
          for limit in 0ms 2s; do
            java -jar /opt/flowshop/flowshop.jar submit /opt/flowshop/examples/*.json --time-limit "$$limit" \
              --bootstrap-servers kafka:19092 --schema-registry-url http://registry:8080/apis/ccompat/v7 >/dev/null
          done
        done
    depends_on:
      worker:
        condition: service_healthy
