apiVersion: apps/v1
kind: Deployment
metadata:
  name: ballast-risk
  labels: { app.kubernetes.io/name: ballast, app.kubernetes.io/component: risk }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: ballast, app.kubernetes.io/component: risk }
  template:
    metadata:
      labels: { app.kubernetes.io/name: ballast, app.kubernetes.io/component: risk }
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: ballast, app.kubernetes.io/component: risk }
      containers:
        - name: service
          image: ballast/risk:0.2.0
          resources: { requests: { cpu: 500m, memory: 1Gi }, limits: { memory: 1Gi } }
          envFrom:
            - configMapRef: { name: ballast }
          env:
            - { name: JAVA_TOOL_OPTIONS, value: -Xmx512m -XX:ActiveProcessorCount=2 -XX:+UseParallelGC -XX:+ExitOnOutOfMemoryError }
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom: { secretKeyRef: { name: ballast-risk, key: sasl.jaas.config } }
            - name: BALLAST_DATABASE_USER
              valueFrom: { secretKeyRef: { name: ballast-risk-database, key: username } }
            - name: BALLAST_DATABASE_PASSWORD
              valueFrom: { secretKeyRef: { name: ballast-risk-database, key: password } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: ballast-risk }
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: ballast, app.kubernetes.io/component: risk }
