# Headless: nothing calls a worker, but Prometheus finds each one here, ready or not.
apiVersion: v1
kind: Service
metadata:
  name: flowshop
  labels:
    app.kubernetes.io/name: flowshop
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/name: flowshop
  ports:
    - {name: http, port: 8080, targetPort: http}
