# Each service reads its own input, writes its own output, reports failed runs on results, and sets events aside on failures.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata: { name: ballast-gateway, labels: { strimzi.io/cluster: ballast } }
spec:
  authentication: { type: scram-sha-512 }
  authorization:
    type: simple
    acls:
      - { resource: { type: group, name: ballast-gateway, patternType: prefix }, operations: [Read] }
      - { resource: { type: topic, name: ballast.results.v1 }, operations: [Read] }
      - { resource: { type: topic, name: ballast.market-data.v1 }, operations: [Read] }
      - { resource: { type: topic, name: ballast.prices.v1 }, operations: [Read] }
      - { resource: { type: topic, name: ballast.price-requests.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.work.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.abandoned.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.alerts.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.finance.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.results.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.failures.v1 }, operations: [Write] }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata: { name: ballast-scenario, labels: { strimzi.io/cluster: ballast } }
spec:
  authentication: { type: scram-sha-512 }
  authorization:
    type: simple
    acls:
      - { resource: { type: group, name: ballast-scenario, patternType: prefix }, operations: [Read] }
      - { resource: { type: topic, name: ballast.work.v1 }, operations: [Read] }
      - { resource: { type: topic, name: ballast.scenarios.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.results.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.failures.v1 }, operations: [Write] }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata: { name: ballast-liability, labels: { strimzi.io/cluster: ballast } }
spec:
  authentication: { type: scram-sha-512 }
  authorization:
    type: simple
    acls:
      - { resource: { type: group, name: ballast-liability, patternType: prefix }, operations: [Read] }
      - { resource: { type: topic, name: ballast.scenarios.v1 }, operations: [Read] }
      - { resource: { type: topic, name: ballast.price-requests.v1 }, operations: [Read] }
      - { resource: { type: topic, name: ballast.cashflows.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.prices.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.results.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.failures.v1 }, operations: [Write] }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata: { name: ballast-fund, labels: { strimzi.io/cluster: ballast } }
spec:
  authentication: { type: scram-sha-512 }
  authorization:
    type: simple
    acls:
      - { resource: { type: group, name: ballast-fund, patternType: prefix }, operations: [Read] }
      - { resource: { type: topic, name: ballast.cashflows.v1 }, operations: [Read] }
      - { resource: { type: topic, name: ballast.outcomes.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.results.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.failures.v1 }, operations: [Write] }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata: { name: ballast-risk, labels: { strimzi.io/cluster: ballast } }
spec:
  authentication: { type: scram-sha-512 }
  authorization:
    type: simple
    acls:
      - { resource: { type: group, name: ballast-risk, patternType: prefix }, operations: [Read] }
      - { resource: { type: topic, name: ballast.outcomes.v1 }, operations: [Read] }
      - { resource: { type: topic, name: ballast.abandoned.v1 }, operations: [Read] }
      - { resource: { type: topic, name: ballast.results.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.failures.v1 }, operations: [Write] }
---
# KEDA reads offsets, and no events.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata: { name: ballast-scaler, labels: { strimzi.io/cluster: ballast } }
spec:
  authentication: { type: scram-sha-512 }
  authorization:
    type: simple
    acls:
      - { resource: { type: group, name: ballast-, patternType: prefix }, operations: [Describe] }
      - { resource: { type: topic, name: ballast., patternType: prefix }, operations: [Describe] }
---
# For "ballast dead-letters".
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata: { name: ballast-replay, labels: { strimzi.io/cluster: ballast } }
spec:
  authentication: { type: scram-sha-512 }
  authorization:
    type: simple
    acls:
      - { resource: { type: group, name: ballast-replay }, operations: [Read] }
      - { resource: { type: topic, name: ballast.failures.v1 }, operations: [Read] }
      - { resource: { type: topic, name: ballast.work.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.scenarios.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.cashflows.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.outcomes.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.results.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.abandoned.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.price-requests.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.prices.v1 }, operations: [Write] }
      - { resource: { type: topic, name: ballast.market-data.v1 }, operations: [Write] }
