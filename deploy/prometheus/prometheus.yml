global:
  scrape_interval: 5s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  # The alerts and the dashboard rely on this job's name.
  - job_name: flowshop
    # Compose gives the name "worker" an address for each replica.
    dns_sd_configs:
      - names: [worker]
        type: A
        port: 8080
        refresh_interval: 10s
