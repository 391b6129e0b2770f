groups:
  - name: flowshop
    rules:
      - alert: FlowshopNoWorker
        # Each lane, unless a worker that runs it is scraped and ready.
        expr: |
          (label_replace(vector(1), "lane", "quick", "", "") or label_replace(vector(1), "lane", "search", "", ""))
            unless on (lane) (flowshop_threads and on (job, instance) flowshop_ready == 1)
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: No ready worker serves the {{ $labels.lane }} lane.
          runbook: docs/monitoring.md#flowshopnoworker

      - alert: FlowshopBacklogGrowing
        expr: |
          sum by (lane) (flowshop_lag) > 20
            and sum by (lane) (flowshop_lag) > sum by (lane) (flowshop_lag offset 10m)
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: The {{ $labels.lane }} lane is falling behind.
          runbook: docs/monitoring.md#flowshopbackloggrowing

      - alert: FlowshopLongWait
        # A search may well wait for others to end.
        expr: |
          histogram_quantile(0.9, sum by (le, lane) (rate(flowshop_queue_wait_seconds_bucket{lane="quick"}[10m]))) > 5
            or histogram_quantile(0.9, sum by (le, lane) (rate(flowshop_queue_wait_seconds_bucket{lane="search"}[10m]))) > 120
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: Requests wait long for the {{ $labels.lane }} lane.
          runbook: docs/monitoring.md#flowshoplongwait

      - alert: FlowshopRejectionsRising
        # Against the six hours before the last, so that a producer's steady mistakes do not hide new ones.
        expr: |
          sum(rate(flowshop_requests_total{status="REJECTED"}[15m])) / sum(rate(flowshop_requests_total[15m]))
            > 0.1 + (sum(rate(flowshop_requests_total{status="REJECTED"}[6h] offset 1h))
              / (sum(rate(flowshop_requests_total[6h] offset 1h)) > 0) or vector(0))
            and sum(increase(flowshop_requests_total{status="REJECTED"}[15m])) >= 5
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: A rising share of the requests is rejected.
          runbook: docs/monitoring.md#flowshoprejectionsrising

      - alert: FlowshopCommitsStalled
        expr: max by (lane) (flowshop_commit_stall_seconds) > 60
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: A worker's {{ $labels.lane }} lane has answers, and commits none.
          runbook: docs/monitoring.md#flowshopcommitsstalled

      - alert: FlowshopOffsetsReset
        # Most resets come as a worker starts, before its first scrape, hence the second line.
        expr: |
          sum by (lane, reason) (increase(flowshop_offset_resets_total[1h])) > 0
            or count by (lane, reason) (flowshop_offset_resets_total > 0 unless flowshop_offset_resets_total offset 1h)
        labels:
          severity: warning
        annotations:
          summary: The {{ $labels.lane }} lane could not go on from its offsets ({{ $labels.reason }}).
          runbook: docs/monitoring.md#flowshopoffsetsreset

      - alert: FlowshopFailures
        # increase() misses a counter whose first sample is already above 0, hence the second line.
        expr: |
          sum(increase(flowshop_requests_total{status="FAILED"}[10m])) > 0
            or count(flowshop_requests_total{status="FAILED"} > 0 unless flowshop_requests_total offset 10m)
        labels:
          severity: critical
        annotations:
          summary: Flowshop could not schedule a valid request.
          runbook: docs/monitoring.md#flowshopfailures

      - alert: FlowshopSearchFaults
        expr: |
          sum(increase(flowshop_search_faults_total[1h])) > 0
            or count(flowshop_search_faults_total > 0 unless flowshop_search_faults_total offset 1h)
        labels:
          severity: warning
        annotations:
          summary: A search method failed, so a schedule may be worse than it could be.
          runbook: docs/monitoring.md#flowshopsearchfaults

      - alert: FlowshopDeadLetters
        expr: |
          sum by (reason) (increase(flowshop_dead_letters_total[10m])) > 0
            or count by (reason) (flowshop_dead_letters_total > 0 unless flowshop_dead_letters_total offset 10m)
        labels:
          severity: warning
        annotations:
          summary: Requests went to the dead-letter topic as {{ $labels.reason }}.
          runbook: docs/monitoring.md#flowshopdeadletters

      - alert: FlowshopPoorGaps
        # Only searches for a short makespan count: a named rule leaves a wide gap, and so do other objectives' bounds.
        expr: |
          histogram_quantile(0.5, sum by (le) (rate(flowshop_objective_gap_percent_bucket{lane="search", objective="MAKESPAN"}[1h]))) > 20
            and on () sum(increase(flowshop_objective_gap_percent_count{lane="search", objective="MAKESPAN"}[1h])) >= 10
        for: 30m
        labels:
          severity: warning
        annotations:
          summary: Half of the searches end more than 20% above their bound.
          runbook: docs/monitoring.md#flowshoppoorgaps
