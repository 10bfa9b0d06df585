global:
  scrape_interval: 15s
rule_files: [alerts.yml]
scrape_configs:
  - job_name: indexer
    static_configs:
      - targets: ["sync:4000", "serve:4000"]
