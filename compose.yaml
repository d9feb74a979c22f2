# Settings go in a file named .env beside this one; see docs/install.md.
services:
  evenshare:
    build: .
    init: true
    restart: unless-stopped
    # Evenshare finishes its requests and jobs first.
    stop_grace_period: 30s
    env_file: .env
    environment:
      DATABASE_URL: postgresql://evenshare:${POSTGRES_PASSWORD:?set it in .env}@database/evenshare
    ports:
      - '127.0.0.1:3000:3000'
    volumes:
      - data:/data
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    # Neither a failed statement in the log nor a reused log file may keep a ballot.
    command: -c log_min_error_statement=panic -c log_error_verbosity=terse -c wal_recycle=off
    environment:
      POSTGRES_USER: evenshare
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, which is closed until the first start has made the database.
      test: pg_isready --host 127.0.0.1 --username evenshare
      interval: 5s
      retries: 60

volumes:
  data:
  database:
