# promtool test rules deploy/prometheus/alerts.test.yml
rule_files:
  - alerts.yml

tests:
  - name: the search lane's worker stops being ready, and later both vanish
    interval: 1m
    input_series:
      - series: flowshop_threads{instance="a", lane="quick"}
        values: 2+0x20
      - series: flowshop_ready{instance="a"}
        values: 1+0x20
      - series: flowshop_threads{instance="b", lane="search"}
        values: 2+0x20
      - series: flowshop_ready{instance="b"}
        values: 1+0x9 0+0x10
    alert_rule_test:
      - {alertname: FlowshopNoWorker, eval_time: 9m, exp_alerts: []}
      - alertname: FlowshopNoWorker
        eval_time: 15m
        exp_alerts:
          - exp_labels: {severity: critical, lane: search}
            exp_annotations:
              summary: No ready worker serves the search lane.
              runbook: docs/monitoring.md#flowshopnoworker
      - alertname: FlowshopNoWorker
        eval_time: 30m
        exp_alerts:
          - exp_labels: {severity: critical, lane: quick}
            exp_annotations:
              summary: No ready worker serves the quick lane.
              runbook: docs/monitoring.md#flowshopnoworker
          - exp_labels: {severity: critical, lane: search}
            exp_annotations:
              summary: No ready worker serves the search lane.
              runbook: docs/monitoring.md#flowshopnoworker

  - name: one lane drains a long queue while the other's grows
    interval: 1m
    input_series:
      - series: flowshop_lag{lane="quick"}
        values: 9000-100x40
      - series: flowshop_lag{lane="search"}
        values: 0+0x10 0+10x30
    alert_rule_test:
      - {alertname: FlowshopBacklogGrowing, eval_time: 15m, exp_alerts: []}
      - alertname: FlowshopBacklogGrowing
        eval_time: 30m
        exp_alerts:
          - exp_labels: {severity: warning, lane: search}
            exp_annotations:
              summary: The search lane is falling behind.
              runbook: docs/monitoring.md#flowshopbackloggrowing

  - name: one worker's commits are slow for a moment, and later stop
    interval: 1m
    input_series:
      - series: flowshop_commit_stall_seconds{instance="a", lane="quick"}
        values: 0 70 0 0 0 0+60x10
      - series: flowshop_commit_stall_seconds{instance="b", lane="quick"}
        values: 2+0x15
    alert_rule_test:
      - {alertname: FlowshopCommitsStalled, eval_time: 1m, exp_alerts: []}
      - {alertname: FlowshopCommitsStalled, eval_time: 4m, exp_alerts: []}
      - alertname: FlowshopCommitsStalled
        eval_time: 9m
        exp_alerts:
          - exp_labels: {severity: critical, lane: quick}
            exp_annotations:
              summary: A worker's quick lane has answers, and commits none.
              runbook: docs/monitoring.md#flowshopcommitsstalled

  - name: a worker starts on expired offsets, and later its topic is created again
    interval: 1m
    input_series:
      - series: flowshop_offset_resets_total{lane="quick", reason="expired"}
        values: _x5 1+0x120
      - series: flowshop_offset_resets_total{lane="quick", reason="recreated"}
        values: _x5 0+0x90 1+0x30
    alert_rule_test:
      - alertname: FlowshopOffsetsReset
        eval_time: 10m
        exp_alerts:
          - exp_labels: {severity: warning, lane: quick, reason: expired}
            exp_annotations:
              summary: The quick lane could not go on from its offsets (expired).
              runbook: docs/monitoring.md#flowshopoffsetsreset
      - {alertname: FlowshopOffsetsReset, eval_time: 80m, exp_alerts: []}
      - alertname: FlowshopOffsetsReset
        eval_time: 100m
        exp_alerts:
          - exp_labels: {severity: warning, lane: quick, reason: recreated}
            exp_annotations:
              summary: The quick lane could not go on from its offsets (recreated).
              runbook: docs/monitoring.md#flowshopoffsetsreset

  - name: rejections are no failures
    interval: 1m
    input_series:
      - series: flowshop_requests_total{status="REJECTED"}
        values: 0+5x60
      - series: flowshop_requests_total{status="FAILED"}
        values: _x15 1+0x20 2+0x20
    alert_rule_test:
      - {alertname: FlowshopFailures, eval_time: 14m, exp_alerts: []}
      - alertname: FlowshopFailures
        eval_time: 17m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: Flowshop could not schedule a valid request.
              runbook: docs/monitoring.md#flowshopfailures
      - {alertname: FlowshopFailures, eval_time: 30m, exp_alerts: []}
      - alertname: FlowshopFailures
        eval_time: 38m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: Flowshop could not schedule a valid request.
              runbook: docs/monitoring.md#flowshopfailures

  - name: a search method fails
    interval: 1m
    input_series:
      - series: flowshop_search_faults_total{lane="search"}
        values: 0+0x15 1+0x90
    alert_rule_test:
      - {alertname: FlowshopSearchFaults, eval_time: 14m, exp_alerts: []}
      - alertname: FlowshopSearchFaults
        eval_time: 18m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: A search method failed, so a schedule may be worse than it could be.
              runbook: docs/monitoring.md#flowshopsearchfaults
      - {alertname: FlowshopSearchFaults, eval_time: 90m, exp_alerts: []}

  - name: a dead letter
    interval: 1m
    input_series:
      - series: flowshop_dead_letters_total{reason="failed"}
        values: 0+0x40
      - series: flowshop_dead_letters_total{reason="unreadable"}
        values: 0+0x15 1+0x25
    alert_rule_test:
      - {alertname: FlowshopDeadLetters, eval_time: 14m, exp_alerts: []}
      - alertname: FlowshopDeadLetters
        eval_time: 18m
        exp_alerts:
          - exp_labels: {severity: warning, reason: unreadable}
            exp_annotations:
              summary: Requests went to the dead-letter topic as unreadable.
              runbook: docs/monitoring.md#flowshopdeadletters
      - {alertname: FlowshopDeadLetters, eval_time: 35m, exp_alerts: []}

  - name: searches end far from their bounds
    interval: 1m
    input_series:
      - series: flowshop_objective_gap_percent_bucket{lane="search", objective="MAKESPAN", le="20.0"}
        values: 0+2x120
      - series: flowshop_objective_gap_percent_bucket{lane="search", objective="MAKESPAN", le="50.0"}
        values: 0+10x120
      - series: flowshop_objective_gap_percent_bucket{lane="search", objective="MAKESPAN", le="+Inf"}
        values: 0+10x120
      - series: flowshop_objective_gap_percent_count{lane="search", objective="MAKESPAN"}
        values: 0+10x120
    alert_rule_test:
      - {alertname: FlowshopPoorGaps, eval_time: 20m, exp_alerts: []}
      - alertname: FlowshopPoorGaps
        eval_time: 60m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: Half of the searches end more than 20% above their bound.
              runbook: docs/monitoring.md#flowshoppoorgaps

  - name: only quick answers end far from their bounds
    interval: 1m
    input_series:
      - series: flowshop_objective_gap_percent_bucket{lane="search", objective="MAKESPAN", le="20.0"}
        values: 0+9x120
      - series: flowshop_objective_gap_percent_bucket{lane="search", objective="MAKESPAN", le="50.0"}
        values: 0+10x120
      - series: flowshop_objective_gap_percent_bucket{lane="search", objective="MAKESPAN", le="+Inf"}
        values: 0+10x120
      - series: flowshop_objective_gap_percent_count{lane="search", objective="MAKESPAN"}
        values: 0+10x120
      - series: flowshop_objective_gap_percent_bucket{lane="quick", objective="MAKESPAN", le="20.0"}
        values: 0+0x120
      - series: flowshop_objective_gap_percent_bucket{lane="quick", objective="MAKESPAN", le="50.0"}
        values: 0+10x120
      - series: flowshop_objective_gap_percent_bucket{lane="quick", objective="MAKESPAN", le="+Inf"}
        values: 0+10x120
      - series: flowshop_objective_gap_percent_count{lane="quick", objective="MAKESPAN"}
        values: 0+10x120
    alert_rule_test:
      - {alertname: FlowshopPoorGaps, eval_time: 60m, exp_alerts: []}

  - name: every request waits 10 to 30 s, which is long only for the quick lane, and later none does
    interval: 1m
    input_series:
      - series: flowshop_queue_wait_seconds_bucket{lane="quick", le="2.5"}
        values: 0+0x40 10+10x40
      - series: flowshop_queue_wait_seconds_bucket{lane="quick", le="10.0"}
        values: 0+0x40 10+10x40
      - series: flowshop_queue_wait_seconds_bucket{lane="quick", le="30.0"}
        values: 0+10x81
      - series: flowshop_queue_wait_seconds_bucket{lane="quick", le="+Inf"}
        values: 0+10x81
      - series: flowshop_queue_wait_seconds_bucket{lane="search", le="2.5"}
        values: 0+0x40 10+10x40
      - series: flowshop_queue_wait_seconds_bucket{lane="search", le="10.0"}
        values: 0+0x40 10+10x40
      - series: flowshop_queue_wait_seconds_bucket{lane="search", le="30.0"}
        values: 0+10x81
      - series: flowshop_queue_wait_seconds_bucket{lane="search", le="+Inf"}
        values: 0+10x81
    alert_rule_test:
      - {alertname: FlowshopLongWait, eval_time: 10m, exp_alerts: []}
      - alertname: FlowshopLongWait
        eval_time: 30m
        exp_alerts:
          - exp_labels: {severity: warning, lane: quick}
            exp_annotations:
              summary: Requests wait long for the quick lane.
              runbook: docs/monitoring.md#flowshoplongwait
      - {alertname: FlowshopLongWait, eval_time: 60m, exp_alerts: []}

  - name: searches wait over two minutes
    interval: 1m
    input_series:
      - series: flowshop_queue_wait_seconds_bucket{lane="search", le="120.0"}
        values: 0+1x40
      - series: flowshop_queue_wait_seconds_bucket{lane="search", le="300.0"}
        values: 0+4x40
      - series: flowshop_queue_wait_seconds_bucket{lane="search", le="+Inf"}
        values: 0+4x40
    alert_rule_test:
      - alertname: FlowshopLongWait
        eval_time: 30m
        exp_alerts:
          - exp_labels: {severity: warning, lane: search}
            exp_annotations:
              summary: Requests wait long for the search lane.
              runbook: docs/monitoring.md#flowshoplongwait

  - name: a fifth of the requests has always been rejected, and then half is
    interval: 1m
    input_series:
      - series: flowshop_requests_total{status="OPTIMAL"}
        values: 0+8x240
      - series: flowshop_requests_total{status="REJECTED"}
        values: 0+2x180 368+8x59
    alert_rule_test:
      - {alertname: FlowshopRejectionsRising, eval_time: 170m, exp_alerts: []}
      - alertname: FlowshopRejectionsRising
        eval_time: 210m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: A rising share of the requests is rejected.
              runbook: docs/monitoring.md#flowshoprejectionsrising

  - name: one rejection among few requests
    interval: 1m
    input_series:
      - series: flowshop_requests_total{status="OPTIMAL"}
        values: 0x10 1x30
      - series: flowshop_requests_total{status="REJECTED"}
        values: 0x10 1x30
    alert_rule_test:
      - {alertname: FlowshopRejectionsRising, eval_time: 23m, exp_alerts: []}
