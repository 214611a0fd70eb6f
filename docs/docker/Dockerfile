# The GitHub App. Build it from the repository's root:
#   docker build --file docs/docker/Dockerfile --tag tasklint .
FROM node:24-slim

# The bundle is committed and has no dependencies, so there is nothing to install or build.
COPY dist /opt/tasklint

ENV HOST=0.0.0.0 PORT=3000
USER node
EXPOSE 3000
HEALTHCHECK CMD ["node", "--eval", "fetch('http://127.0.0.1:' + process.env.PORT + '/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["node", "/opt/tasklint/cli.js", "serve"]
