# KEDA asks Kafka for the quick lane's lag. Its user needs Describe on the group flowshop.quick and on flowshop.requests.
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: flowshop-keda
spec:
  secretTargetRef:
    - {parameter: username, name: flowshop-keda, key: username}
    - {parameter: password, name: flowshop-keda, key: password}
    - {parameter: ca, name: flowshop-keda, key: ca.crt}
