# For the Prometheus Operator, and so not in kustomization.yaml: kubectl apply -f deploy/kubernetes/podmonitor.yaml
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: flowshop
  labels:
    app.kubernetes.io/name: flowshop
spec:
  # The dashboard, the alerts and KEDA's query expect the job "flowshop", which is this label's value.
  jobLabel: app.kubernetes.io/name
  selector:
    matchLabels:
      app.kubernetes.io/name: flowshop
  podMetricsEndpoints:
    - {port: http, path: /metrics, interval: 15s}
