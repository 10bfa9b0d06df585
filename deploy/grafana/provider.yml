apiVersion: 1
providers:
  - name: Curation Indexer
    type: file
    options:
      path: /etc/grafana/dashboards
