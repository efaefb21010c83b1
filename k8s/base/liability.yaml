apiVersion: apps/v1
kind: Deployment
metadata:
  name: ballast-liability
  labels: { app.kubernetes.io/name: ballast, app.kubernetes.io/component: liability }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: ballast, app.kubernetes.io/component: liability }
  template:
    metadata:
      labels: { app.kubernetes.io/name: ballast, app.kubernetes.io/component: liability }
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: ballast, app.kubernetes.io/component: liability }
      containers:
        - name: service
          image: ballast/liability:0.2.0
          resources: { requests: { cpu: "1", memory: 1Gi }, limits: { memory: 1Gi } }
          envFrom:
            - configMapRef: { name: ballast }
          env:
            - { name: JAVA_TOOL_OPTIONS, value: -Xmx512m -XX:ActiveProcessorCount=2 -XX:+UseParallelGC -XX:+ExitOnOutOfMemoryError }
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom: { secretKeyRef: { name: ballast-liability, key: sasl.jaas.config } }
            - name: BALLAST_DATABASE_USER
              valueFrom: { secretKeyRef: { name: ballast-liability-database, key: username } }
            - name: BALLAST_DATABASE_PASSWORD
              valueFrom: { secretKeyRef: { name: ballast-liability-database, key: password } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: ballast-liability }
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: ballast, app.kubernetes.io/component: liability }
