# Fairsplit, PostgreSQL and Keycloak for production, behind a TLS proxy on the same host.
# Run docker/new-settings first; docs/operating.md has the steps. No secret has a default.
services:
  fairsplit:
    build:
      context: .
      dockerfile: docker/Dockerfile
    restart: unless-stopped
    depends_on:
      postgres:
        condition: service_healthy
      keycloak:
        condition: service_healthy
    environment:
      FAIRSPLIT_PUBLIC_URL: ${FAIRSPLIT_PUBLIC_URL:?run docker/new-settings}
      FAIRSPLIT_SECRET: ${FAIRSPLIT_SECRET:?run docker/new-settings}
      FAIRSPLIT_DB_URL: jdbc:postgresql://postgres:5432/fairsplit
      FAIRSPLIT_DB_USER: fairsplit
      FAIRSPLIT_DB_PASSWORD: ${FAIRSPLIT_DB_PASSWORD:?run docker/new-settings}
      FAIRSPLIT_OIDC_URL: ${KEYCLOAK_PUBLIC_URL:?run docker/new-settings}/realms/fairsplit
      FAIRSPLIT_OIDC_SECRET: ${FAIRSPLIT_OIDC_SECRET:?run docker/new-settings}
      FAIRSPLIT_OIDC_CLIENTS: ${FAIRSPLIT_OIDC_CLIENTS:-}
      # A proxy on the host reaches the containers from the network's gateway.
      FAIRSPLIT_TRUSTED_PROXIES: ${FAIRSPLIT_TRUSTED_PROXIES:-172.28.57.1}
      FAIRSPLIT_METRICS_TOKEN: ${FAIRSPLIT_METRICS_TOKEN:-}
      FAIRSPLIT_MAX_REQUESTS: ${FAIRSPLIT_MAX_REQUESTS:-}
      FAIRSPLIT_LOG_LEVEL: ${FAIRSPLIT_LOG_LEVEL:-}
      FAIRSPLIT_MAP_TILES: ${FAIRSPLIT_MAP_TILES:-}
      FAIRSPLIT_MAP_CREDIT: ${FAIRSPLIT_MAP_CREDIT:-}
      FAIRSPLIT_SMTP_HOST: ${FAIRSPLIT_SMTP_HOST:-}
      FAIRSPLIT_SMTP_PORT: ${FAIRSPLIT_SMTP_PORT:-587}
      FAIRSPLIT_SMTP_USER: ${FAIRSPLIT_SMTP_USER:-}
      FAIRSPLIT_SMTP_PASSWORD: ${FAIRSPLIT_SMTP_PASSWORD:-}
      FAIRSPLIT_SMTP_FROM: ${FAIRSPLIT_SMTP_FROM:-}
      FAIRSPLIT_SMTP_TLS: ${FAIRSPLIT_SMTP_TLS:-}
      FAIRSPLIT_SMTP_CONNECTIONS: ${FAIRSPLIT_SMTP_CONNECTIONS:-}
      FAIRSPLIT_SMTP_RATE: ${FAIRSPLIT_SMTP_RATE:-}
      FAIRSPLIT_SMTP_OAUTH_URL: ${FAIRSPLIT_SMTP_OAUTH_URL:-}
      FAIRSPLIT_SMTP_OAUTH_CLIENT: ${FAIRSPLIT_SMTP_OAUTH_CLIENT:-}
      FAIRSPLIT_SMTP_OAUTH_SECRET: ${FAIRSPLIT_SMTP_OAUTH_SECRET:-}
      FAIRSPLIT_SMTP_OAUTH_SCOPE: ${FAIRSPLIT_SMTP_OAUTH_SCOPE:-}
      FAIRSPLIT_SMTP_OAUTH_REFRESH_TOKEN: ${FAIRSPLIT_SMTP_OAUTH_REFRESH_TOKEN:-}
      JAVA_OPTS: ${FAIRSPLIT_JAVA_OPTS:--Xmx1g}
    ports:
      - 127.0.0.1:8080:8080
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    stop_grace_period: 45s
    healthcheck:
      # Neither this image nor Keycloak's promises curl.
      test:
        - CMD
        - bash
        - -c
        - exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\r\nHost:localhost\r\n\r\n' >&3 && read -r _ status _ <&3 && [ "$$status" = 200 ]
      interval: 10s
      timeout: 10s
      start_period: 60s

  postgres:
    image: postgres:18
    restart: unless-stopped
    # The text or detail of a failed statement could put a ballot in the log.
    command: postgres -c log_min_error_statement=panic -c log_error_verbosity=terse -c shared_buffers=256MB
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run docker/new-settings}
      FAIRSPLIT_DB_PASSWORD: ${FAIRSPLIT_DB_PASSWORD:?run docker/new-settings}
      KEYCLOAK_DB_PASSWORD: ${KEYCLOAK_DB_PASSWORD:?run docker/new-settings}
    volumes:
      - postgres:/var/lib/postgresql
      - ./docker/create-databases.sql:/docker-entrypoint-initdb.d/create-databases.sql:ro
    shm_size: 256m
    stop_grace_period: 60s
    healthcheck:
      # Over TCP, which opens only after the databases have been made.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 5s
      timeout: 5s
      start_period: 60s

  keycloak:
    image: keycloak/keycloak:26.7.3
    restart: unless-stopped
    command: start --import-realm
    depends_on:
      postgres:
        condition: service_healthy
    environment:
      KC_DB: postgres
      KC_DB_URL: jdbc:postgresql://postgres:5432/keycloak
      KC_DB_USERNAME: keycloak
      KC_DB_PASSWORD: ${KEYCLOAK_DB_PASSWORD:?run docker/new-settings}
      KC_DB_POOL_MAX_SIZE: "30"
      KC_HOSTNAME: ${KEYCLOAK_PUBLIC_URL:?run docker/new-settings}
      KC_HTTP_ENABLED: "true"
      KC_PROXY_HEADERS: xforwarded
      KC_PROXY_TRUSTED_ADDRESSES: ${FAIRSPLIT_TRUSTED_PROXIES:-172.28.57.1}
      KC_CACHE: local
      KC_HEALTH_ENABLED: "true"
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?run docker/new-settings}
      # The realm file refers to these two.
      FAIRSPLIT_PUBLIC_URL: ${FAIRSPLIT_PUBLIC_URL:?run docker/new-settings}
      FAIRSPLIT_OIDC_SECRET: ${FAIRSPLIT_OIDC_SECRET:?run docker/new-settings}
      JAVA_OPTS_KC_HEAP: -Xmx1g
    volumes:
      - ./keycloak:/opt/keycloak/data/import:ro
    ports:
      - 127.0.0.1:8081:8080
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    healthcheck:
      test:
        - CMD
        - bash
        - -c
        - exec 3<>/dev/tcp/127.0.0.1/9000 && printf 'GET /health/ready HTTP/1.0\r\nHost:localhost\r\n\r\n' >&3 && read -r _ status _ <&3 && [ "$$status" = 200 ]
      interval: 10s
      timeout: 10s
      start_period: 300s

volumes:
  postgres:

networks:
  default:
    ipam:
      config:
        - subnet: 172.28.57.0/24
          gateway: 172.28.57.1
