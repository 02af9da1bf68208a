ARG BASE=docker.io/library/node:22-bookworm-slim

FROM $BASE AS build
WORKDIR /source
COPY package.json package-lock.json ./
RUN npm ci --include=dev --ignore-scripts
COPY . .
RUN npm run build

# The build bundles every library, so the image needs no node_modules.
FROM $BASE
WORKDIR /app
COPY --from=build /source/package.json ./
COPY --from=build /source/dist dist
# A number, because Kubernetes cannot check runAsNonRoot against a name.
USER 1000:1000
EXPOSE 8080
ENTRYPOINT ["node", "dist/server/cli.js"]
CMD ["serve", "--config", "/etc/offer-wizard/config.json", "--host", "0.0.0.0", "--port", "8080"]
