# The workers of ../kubernetes on a cluster with TLS and SCRAM. First make the two Secrets:
#   kubectl create secret generic flowshop-kafka --from-file=kafka.properties --from-file=ca.crt
#   kubectl create secret generic flowshop-keda --from-file=username --from-file=password --from-file=ca.crt
# kafka.properties is the file of docs/workers.md#security, with this trust store:
#   ssl.truststore.type=PEM
#   ssl.truststore.location=/etc/flowshop/ca.crt
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

configMapGenerator:
  - name: flowshop
    behavior: merge
    literals:
      - FLOWSHOP_BOOTSTRAP_SERVERS=kafka.kafka.svc:9093
      - FLOWSHOP_KAFKA_CONFIG=/etc/flowshop/kafka.properties

resources:
  - ../kubernetes
  - keda-login.yaml

patches:
  - path: worker.patch.yaml
    target: {kind: StatefulSet}
  - target: {kind: ScaledObject, name: flowshop-quick}
    patch: |
      - {op: add, path: /spec/triggers/0/metadata/tls, value: enable}
      - {op: add, path: /spec/triggers/0/metadata/sasl, value: scram_sha512}
      - {op: add, path: /spec/triggers/0/authenticationRef, value: {name: flowshop-keda}}
