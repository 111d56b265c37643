# docker compose up --build
# FTK_DASK_SCHEDULER=tcp://scheduler:8786 docker compose --profile cluster up --build
name: ftk-solvency

x-ftk: &ftk
  build: .
  restart: unless-stopped
  init: true
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes:
    - /tmp
    - ${FTK_DATA_DIR:-./deploy/data}:/data:ro

services:
  api:
    <<: *ftk
    environment:
      # An empty value is the default, which follows the container's CPU quota.
      FTK_API_KEYS: ${FTK_API_KEYS:-}
      FTK_CORS_ORIGINS: ${FTK_CORS_ORIGINS:-}
      FTK_PATH_PREFIX: ${FTK_PATH_PREFIX:-}
      FTK_WORKERS: ${FTK_WORKERS:-2}
      FTK_HEAVY_SLOTS: ${FTK_HEAVY_SLOTS:-2}
      FTK_SIDE_SLOTS: ${FTK_SIDE_SLOTS:-}
      FTK_QUEUE_LENGTH: ${FTK_QUEUE_LENGTH:-}
      FTK_QUEUE_SECONDS: ${FTK_QUEUE_SECONDS:-}
      FTK_SIMULATION_PROCESSES: ${FTK_SIMULATION_PROCESSES:-}
      FTK_DASK_SCHEDULER: ${FTK_DASK_SCHEDULER:-}
      FTK_SHUTDOWN_SECONDS: ${FTK_SHUTDOWN_SECONDS:-}
      FTK_DATA_DIR: /data
    stop_grace_period: 1h
    deploy:
      replicas: 2

  proxy:
    image: nginxinc/nginx-unprivileged:1.28-alpine
    restart: unless-stopped
    ports: ["127.0.0.1:8000:8080"]
    volumes: ["./deploy/nginx.conf:/etc/nginx/nginx.conf:ro"]
    stop_grace_period: 1h
    depends_on:
      api:
        condition: service_healthy
        restart: true  # nginx looks up the replicas' addresses when it starts

  # Dask runs whatever it is sent, so its ports are never published.
  scheduler:
    <<: *ftk
    profiles: [cluster]
    command: [dask, scheduler, --port, "8786", --no-dashboard]
    healthcheck:
      test: [CMD, python, -c, "import socket; socket.create_connection(('127.0.0.1', 8786), 4)"]

  worker:
    <<: *ftk
    profiles: [cluster]
    command: [dask, worker, "tcp://scheduler:8786", --nworkers, "1", --nthreads, "1"]
    environment:
      FTK_DATA_DIR: /data
    healthcheck:
      disable: true
    depends_on: [scheduler]
    deploy:
      replicas: 2
