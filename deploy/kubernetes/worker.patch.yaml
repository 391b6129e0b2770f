# What the workers of both lanes have in common.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: each-lane
spec:
  template:
    spec:
      # A worker ends within 5 s of its own FLOWSHOP_GRACE_PERIOD.
      terminationGracePeriodSeconds: 30
      # Kubernetes would otherwise add FLOWSHOP_* variables of its own, which a worker takes for options.
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: worker
          args: [worker]
          envFrom:
            - configMapRef: {name: flowshop}
          env:
            - name: FLOWSHOP_INSTANCE_ID
              valueFrom:
                fieldRef: {fieldPath: metadata.name}
          ports:
            - {name: http, containerPort: 8080}
          startupProbe:
            httpGet: {path: /health/live, port: http}
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /health/live, port: http}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /health/ready, port: http}
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            # Kafka's compression libraries unpack their native code here.
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 64Mi}
