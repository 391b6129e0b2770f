# Set the image and the brokers here, and Prometheus in search.yaml, then: kubectl apply -k deploy/kubernetes
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

images:
  - name: flowshop
    newName: flowshop
    newTag: 1.2.0

# Generated, so that a change of settings restarts the workers.
configMapGenerator:
  - name: flowshop
    literals:
      - FLOWSHOP_BOOTSTRAP_SERVERS=kafka.kafka.svc:9092
      - FLOWSHOP_THREADS=2
      - FLOWSHOP_GRACE_PERIOD=20s
      - FLOWSHOP_LOG_FORMAT=json

resources:
  - service.yaml
  - quick.yaml
  - search.yaml

patches:
  - path: worker.patch.yaml
    target: {kind: StatefulSet}
