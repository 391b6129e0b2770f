apiVersion: 1
providers:
  - name: flowshop
    type: file
    options:
      path: /etc/grafana/dashboards
