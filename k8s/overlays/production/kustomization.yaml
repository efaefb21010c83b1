apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: ballast
resources: [namespace.yaml, ../../base, backup.yaml, database-alerts.yaml]
components: [../../components/strimzi, ../../components/cloudnative-pg, ../../components/keda, ../../components/monitoring]
# Add newName to each, for wherever you have pushed it.
images:
  - { name: ballast/gateway, newTag: 0.2.0 }
  - { name: ballast/scenario, newTag: 0.2.0 }
  - { name: ballast/liability, newTag: 0.2.0 }
  - { name: ballast/fund, newTag: 0.2.0 }
  - { name: ballast/risk, newTag: 0.2.0 }
configMapGenerator:
  - name: ballast-gateway
    behavior: merge
    literals:
      - QUARKUS_OIDC_AUTH_SERVER_URL=https://sign-in.example.com
      - BALLAST_BATCHES_WINDOW=48
      - BALLAST_RETENTION=400d
patches:
  - target: { kind: Ingress }
    patch: |-
      - { op: replace, path: /spec/rules/0/host, value: ballast.example.com }
      - { op: replace, path: /spec/tls/0/hosts/0, value: ballast.example.com }
  - target: { kind: Cluster }
    patch: |-
      - op: add
        path: /spec/plugins
        value: [{ name: barman-cloud.cloudnative-pg.io, isWALArchiver: true, parameters: { barmanObjectName: ballast-backups } }]
