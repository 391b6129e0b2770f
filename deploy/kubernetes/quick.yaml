# The quick lane. A StatefulSet, because its pods keep their names: a restarted worker resumes under its instance id.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: flowshop-quick
spec:
  # KEDA sets the replicas.
  serviceName: flowshop
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      app.kubernetes.io/name: flowshop
      app.kubernetes.io/component: quick
  template:
    metadata:
      labels:
        app.kubernetes.io/name: flowshop
        app.kubernetes.io/component: quick
    spec:
      containers:
        - name: worker
          image: flowshop
          env:
            - name: FLOWSHOP_LANES
              value: quick
            - name: JDK_JAVA_OPTIONS
              value: -XX:+UseParallelGC -XX:InlineSmallCode=1000
          resources:
            requests: {cpu: "500m", memory: 2Gi}
            limits: {cpu: "2", memory: 2Gi}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: flowshop-quick
spec:
  maxUnavailable: 1
  # While Kafka is down no worker is ready, which must not keep a node from being drained.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: flowshop
      app.kubernetes.io/component: quick
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: flowshop-quick
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: StatefulSet
    name: flowshop-quick
  minReplicaCount: 2
  # A worker beyond the number of partitions would have nothing to read.
  maxReplicaCount: 12
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown:
          # Each change of size costs a rebalance.
          stabilizationWindowSeconds: 300
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: FLOWSHOP_BOOTSTRAP_SERVERS
        consumerGroup: flowshop.quick
        topic: flowshop.requests
        offsetResetPolicy: earliest
        # Requests take milliseconds here, so a worker soon clears hundreds.
        lagThreshold: "500"
