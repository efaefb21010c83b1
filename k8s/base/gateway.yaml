apiVersion: apps/v1
kind: Deployment
metadata:
  name: ballast-gateway
  labels: { app.kubernetes.io/name: ballast, app.kubernetes.io/component: gateway }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: ballast, app.kubernetes.io/component: gateway }
  template:
    metadata:
      labels: { app.kubernetes.io/name: ballast, app.kubernetes.io/component: gateway }
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: ballast, app.kubernetes.io/component: gateway }
      containers:
        - name: service
          image: ballast/gateway:0.2.0
          resources: { requests: { cpu: 500m, memory: 3Gi }, limits: { memory: 3Gi } }
          envFrom:
            - configMapRef: { name: ballast }
            - configMapRef: { name: ballast-gateway }
          env:
            # It reads members' files, and a million members need this much.
            - { name: JAVA_TOOL_OPTIONS, value: -Xmx2g -XX:+UseParallelGC -XX:+ExitOnOutOfMemoryError }
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom: { secretKeyRef: { name: ballast-gateway, key: sasl.jaas.config } }
            - name: BALLAST_DATABASE_USER
              valueFrom: { secretKeyRef: { name: ballast-gateway-database, key: username } }
            - name: BALLAST_DATABASE_PASSWORD
              valueFrom: { secretKeyRef: { name: ballast-gateway-database, key: password } }
            - name: QUARKUS_OIDC_CREDENTIALS_SECRET
              valueFrom: { secretKeyRef: { name: ballast-sign-in, key: client-secret } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: ballast-gateway }
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: ballast, app.kubernetes.io/component: gateway }
