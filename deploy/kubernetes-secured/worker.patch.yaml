apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: each-lane
spec:
  template:
    spec:
      securityContext:
        # The image's group, so that only the worker can read the Secret.
        fsGroup: 10001
      containers:
        - name: worker
          volumeMounts:
            - {name: kafka, mountPath: /etc/flowshop, readOnly: true}
      volumes:
        - name: kafka
          secret: {secretName: flowshop-kafka, defaultMode: 0440}
