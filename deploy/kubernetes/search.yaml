# The search lane. A StatefulSet, because its pods keep their names: a restarted worker resumes under its instance id.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: flowshop-search
spec:
  # KEDA sets the replicas.
  serviceName: flowshop
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      app.kubernetes.io/name: flowshop
      app.kubernetes.io/component: search
  template:
    metadata:
      labels:
        app.kubernetes.io/name: flowshop
        app.kubernetes.io/component: search
    spec:
      containers:
        - name: worker
          image: flowshop
          env:
            - name: FLOWSHOP_LANES
              value: search
          resources:
            requests: {cpu: "2", memory: 2Gi}
            limits: {cpu: "2", memory: 2Gi}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: flowshop-search
spec:
  maxUnavailable: 1
  # While Kafka is down no worker is ready, which must not keep a node from being drained.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: flowshop
      app.kubernetes.io/component: search
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: flowshop-search
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: StatefulSet
    name: flowshop-search
  minReplicaCount: 1
  # A worker beyond the number of partitions would have nothing to read.
  maxReplicaCount: 12
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown:
          # As long as the longest search, since one that loses its worker loses some seconds.
          stabilizationWindowSeconds: 600
  # Without an answer from Prometheus, no running search loses its worker.
  fallback:
    failureThreshold: 3
    replicas: 2
    behavior: currentReplicasIfHigher
  triggers:
    # Not the Kafka trigger: the group's offset stays at the oldest running search, so that would count
    # every search answered since, and the transaction markers between them.
    - type: prometheus
      metadata:
        serverAddress: http://prometheus.monitoring.svc:9090
        query: sum(flowshop_lag{job="flowshop", lane="search"})
        # One open search for each of a worker's two threads.
        threshold: "2"
        ignoreNullValues: "false"
