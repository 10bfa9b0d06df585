# Sync and serve both report the gauges, so each rule takes the worst by chain.
groups:
  - name: curation-indexer
    rules:
      - alert: IndexerDown
        expr: up{job="indexer"} == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} does not answer."
      - alert: IndexerDatabaseAway
        expr: indexer_database_up == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} cannot read its database."
      - alert: IndexerLagging
        expr: max by (chain) (indexer_chain_lag_seconds) > 300
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "Chain {{ $labels.chain }} lags by more than five minutes."
      - alert: IndexerStalled
        expr: max by (chain) (indexer_chain_stalled) == 1
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "Chain {{ $labels.chain }} makes no progress. `indexer status` says why."
      - alert: IndexerAuditDiffers
        expr: max by (chain) (max_over_time(indexer_chain_audit_differences[1h])) > 0
        labels: { severity: critical }
        annotations:
          summary: "Rows of chain {{ $labels.chain }} differ from their contracts. Run `indexer verify`."
      - alert: IndexerCannotMend
        expr: max by (chain) (indexer_chain_unmendable_differences) > 0
        labels: { severity: critical }
        annotations:
          summary: "The audit cannot mend rows of chain {{ $labels.chain }}. `indexer status` names them."
      - alert: IndexerEndpointCaught
        expr: max by (chain) (indexer_chain_caught_endpoints) > 0
        labels: { severity: warning }
        annotations:
          summary: "An endpoint of chain {{ $labels.chain }} gave false logs. `indexer status` names it."
      - alert: IndexerUndecodableLogs
        expr: max by (chain) (indexer_chain_undecodable_logs) > 0
        labels: { severity: warning }
        annotations:
          summary: "Logs of chain {{ $labels.chain }} do not fit their events. Configure the real ABI."
      - alert: IndexerEndpointFailing
        expr: sum by (chain, endpoint) (rate(indexer_rpc_errors_total[5m])) / sum by (chain, endpoint) (rate(indexer_rpc_calls_total[5m])) > 0.25
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "Over a quarter of the calls to {{ $labels.endpoint }} fail."
      - alert: IndexerSlowQueries
        expr: histogram_quantile(0.99, sum by (le) (rate(indexer_graphql_duration_seconds_bucket[5m]))) > 1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "One query in a hundred takes over a second."
      - alert: IndexerWebhookFailing
        expr: max by (webhook) (indexer_webhook_backlog) and max by (webhook) (indexer_webhook_failing) > 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "Webhook {{ $labels.webhook }} fails, with a backlog of {{ $value }}. `indexer status` has its last error."
