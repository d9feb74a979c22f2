# Debian, as the embedded PostgreSQL needs glibc.
FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm run build \
  && tar -xzf "$(npm pack --silent --ignore-scripts)" \
  && cp package-lock.json .npmrc package/ \
  && cd package \
  && npm ci --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
COPY --from=build /source/package /opt/evenshare
RUN ln -s /opt/evenshare/bin/evenshare.js /usr/local/bin/evenshare \
  && install -d -o node -g node -m 700 /data
USER node
WORKDIR /data
VOLUME /data
ENV EVENSHARE_DATA=/data EVENSHARE_HOST=0.0.0.0 PORT=3000
EXPOSE 3000
HEALTHCHECK --start-period=2m CMD ["node", "-e", \
  "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["evenshare", "serve"]
