# promtool test rules deploy/alerts.test.yml
# In each case the trouble starts at minute 10: the alert is silent before, and fires after.
rule_files: [alerts.yml]
tests:
  - interval: 1m
    input_series:
      - { series: 'up{job="indexer", instance="a"}', values: 1x9 0x30 }
    alert_rule_test:
      - { alertname: IndexerDown, eval_time: 9m }
      - alertname: IndexerDown
        eval_time: 30m
        exp_alerts:
          - exp_labels: { severity: "critical", job: "indexer", instance: "a" }
            exp_annotations: { summary: "a does not answer." }
  - interval: 1m
    input_series:
      - { series: 'indexer_database_up{instance="a"}', values: 1x9 0x30 }
    alert_rule_test:
      - { alertname: IndexerDatabaseAway, eval_time: 9m }
      - alertname: IndexerDatabaseAway
        eval_time: 30m
        exp_alerts:
          - exp_labels: { severity: "critical", instance: "a" }
            exp_annotations: { summary: "a cannot read its database." }
  - interval: 1m
    input_series:
      - { series: 'indexer_chain_lag_seconds{chain="1"}', values: 4x9 900x30 }
      - { series: 'indexer_chain_lag_seconds{chain="137"}', values: 299x40 }
    alert_rule_test:
      - { alertname: IndexerLagging, eval_time: 9m }
      - alertname: IndexerLagging
        eval_time: 30m
        exp_alerts:
          - exp_labels: { severity: "warning", chain: "1" }
            exp_annotations: { summary: "Chain 1 lags by more than five minutes." }
  - interval: 1m
    input_series:
      - { series: 'indexer_chain_stalled{chain="1"}', values: 0x9 1x30 }
    alert_rule_test:
      - { alertname: IndexerStalled, eval_time: 9m }
      - alertname: IndexerStalled
        eval_time: 30m
        exp_alerts:
          - exp_labels: { severity: "critical", chain: "1" }
            exp_annotations: { summary: "Chain 1 makes no progress. `indexer status` says why." }
  - interval: 1m
    input_series:
      - { series: 'indexer_chain_audit_differences{chain="1"}', values: 0x9 2x9 0x20 }
    alert_rule_test:
      - { alertname: IndexerAuditDiffers, eval_time: 9m }
      - alertname: IndexerAuditDiffers
        eval_time: 30m
        exp_alerts:
          - exp_labels: { severity: "critical", chain: "1" }
            exp_annotations: { summary: "Rows of chain 1 differ from their contracts. Run `indexer verify`." }
  - interval: 1m
    input_series:
      - { series: 'indexer_chain_unmendable_differences{chain="1"}', values: 0x9 2x20 }
      - { series: 'indexer_chain_caught_endpoints{chain="1"}', values: 0x9 1x20 }
    alert_rule_test:
      - { alertname: IndexerCannotMend, eval_time: 9m }
      - { alertname: IndexerEndpointCaught, eval_time: 9m }
      - alertname: IndexerCannotMend
        eval_time: 11m
        exp_alerts:
          - exp_labels: { severity: "critical", chain: "1" }
            exp_annotations: { summary: "The audit cannot mend rows of chain 1. `indexer status` names them." }
      - alertname: IndexerEndpointCaught
        eval_time: 11m
        exp_alerts:
          - exp_labels: { severity: "warning", chain: "1" }
            exp_annotations: { summary: "An endpoint of chain 1 gave false logs. `indexer status` names it." }
  - interval: 1m
    input_series:
      - { series: 'indexer_chain_undecodable_logs{chain="1"}', values: 0x9 3x30 }
    alert_rule_test:
      - { alertname: IndexerUndecodableLogs, eval_time: 9m }
      - alertname: IndexerUndecodableLogs
        eval_time: 30m
        exp_alerts:
          - exp_labels: { severity: "warning", chain: "1" }
            exp_annotations: { summary: "Logs of chain 1 do not fit their events. Configure the real ABI." }
  - interval: 1m
    input_series:
      - { series: 'indexer_rpc_calls_total{chain="1", endpoint="a"}', values: 0+100x40 }
      - { series: 'indexer_rpc_errors_total{chain="1", endpoint="a"}', values: 0x9 50+50x30 }
      - { series: 'indexer_rpc_calls_total{chain="1", endpoint="b"}', values: 0+100x40 }
      - { series: 'indexer_rpc_errors_total{chain="1", endpoint="b"}', values: 0+10x40 }
    alert_rule_test:
      - { alertname: IndexerEndpointFailing, eval_time: 9m }
      - alertname: IndexerEndpointFailing
        eval_time: 30m
        exp_alerts:
          - exp_labels: { severity: "warning", chain: "1", endpoint: "a" }
            exp_annotations: { summary: "Over a quarter of the calls to a fail." }
  - interval: 1m
    input_series:
      - { series: 'indexer_graphql_duration_seconds_bucket{le="1"}', values: 0+100x9 950+50x30 }
      - { series: 'indexer_graphql_duration_seconds_bucket{le="5"}', values: 0+100x40 }
      - { series: 'indexer_graphql_duration_seconds_bucket{le="+Inf"}', values: 0+100x40 }
    alert_rule_test:
      - { alertname: IndexerSlowQueries, eval_time: 9m }
      - alertname: IndexerSlowQueries
        eval_time: 30m
        exp_alerts:
          - exp_labels: { severity: "warning" }
            exp_annotations: { summary: "One query in a hundred takes over a second." }
  - interval: 1m
    input_series:
      - { series: 'indexer_webhook_failing{webhook="bot"}', values: 0x9 1x30 }
      - { series: 'indexer_webhook_backlog{webhook="bot"}', values: 7x40 }
    alert_rule_test:
      - { alertname: IndexerWebhookFailing, eval_time: 9m }
      - alertname: IndexerWebhookFailing
        eval_time: 30m
        exp_alerts:
          - exp_labels: { severity: "warning", webhook: "bot" }
            exp_annotations: { summary: "Webhook bot fails, with a backlog of 7. `indexer status` has its last error." }
