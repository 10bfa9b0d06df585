FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/Indexer.Cli -c Release -o /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0 AS runtime
RUN apt-get update && apt-get install -y --no-install-recommends curl && rm -rf /var/lib/apt/lists/*
COPY --from=build /app /app
ENV PATH=/app:$PATH
WORKDIR /config
EXPOSE 4000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["curl", "-fsS", "http://127.0.0.1:4000/health/live"]
ENTRYPOINT ["indexer"]

# The demo keeps its own PostgreSQL.
FROM runtime AS demo
RUN apt-get update && apt-get install -y --no-install-recommends postgresql && rm -rf /var/lib/apt/lists/*
USER $APP_UID
CMD ["demo", "--urls", "http://0.0.0.0:4000"]

FROM runtime AS indexer
USER $APP_UID
CMD ["run", "--urls", "http://0.0.0.0:4000"]
