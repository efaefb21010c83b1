# A Kafka and a database that you already run. The strimzi and cloudnative-pg components show the topics, rights and roles to make.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: ballast
resources: [namespace.yaml, ../../base, network.yaml]
components: [../../components/monitoring]
# Add newName to each, for wherever you have pushed it.
images:
  - { name: ballast/gateway, newTag: 0.2.0 }
  - { name: ballast/scenario, newTag: 0.2.0 }
  - { name: ballast/liability, newTag: 0.2.0 }
  - { name: ballast/fund, newTag: 0.2.0 }
  - { name: ballast/risk, newTag: 0.2.0 }
replicas:
  - { name: ballast-gateway, count: 2 }
  - { name: ballast-scenario, count: 2 }
  - { name: ballast-liability, count: 2 }
  - { name: ballast-fund, count: 2 }
  - { name: ballast-risk, count: 2 }
configMapGenerator:
  - name: ballast
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.com:9093
      - BALLAST_DATABASE_URL=jdbc:postgresql://postgres.example.com:5432/ballast?sslmode=verify-full&sslrootcert=/etc/ballast/database/ca.crt
