apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: { name: ballast.work.v1, labels: { strimzi.io/cluster: ballast } }
spec:
  partitions: 12
  config: { retention.ms: 3600000, retention.bytes: 268435456, segment.bytes: 67108864 }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: { name: ballast.scenarios.v1, labels: { strimzi.io/cluster: ballast } }
spec:
  partitions: 12
  config: { retention.ms: 3600000, retention.bytes: 268435456, segment.bytes: 67108864 }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: { name: ballast.cashflows.v1, labels: { strimzi.io/cluster: ballast } }
spec:
  partitions: 12
  config: { retention.ms: 3600000, retention.bytes: 268435456, segment.bytes: 67108864 }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: { name: ballast.outcomes.v1, labels: { strimzi.io/cluster: ballast } }
spec:
  partitions: 12
  config: { retention.ms: 3600000, retention.bytes: 268435456, segment.bytes: 67108864 }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: { name: ballast.results.v1, labels: { strimzi.io/cluster: ballast } }
spec:
  partitions: 12
  config: { retention.ms: 3600000, retention.bytes: 268435456, segment.bytes: 67108864 }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: { name: ballast.abandoned.v1, labels: { strimzi.io/cluster: ballast } }
spec:
  partitions: 3
  config: { retention.ms: 3600000, retention.bytes: 268435456, segment.bytes: 67108864 }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: { name: ballast.price-requests.v1, labels: { strimzi.io/cluster: ballast } }
spec:
  partitions: 12
  config: { retention.ms: 3600000, retention.bytes: 268435456, segment.bytes: 67108864 }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: { name: ballast.prices.v1, labels: { strimzi.io/cluster: ballast } }
spec:
  partitions: 3
  config: { retention.ms: 3600000, retention.bytes: 268435456, segment.bytes: 67108864 }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: { name: ballast.market-data.v1, labels: { strimzi.io/cluster: ballast } }
spec:
  partitions: 3
  config: { retention.ms: 1209600000, max.message.bytes: 2097152 }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: { name: ballast.alerts.v1, labels: { strimzi.io/cluster: ballast } }
spec:
  partitions: 3
  config: { retention.ms: 1209600000, max.message.bytes: 2097152 }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: { name: ballast.finance.v1, labels: { strimzi.io/cluster: ballast } }
spec:
  partitions: 3
  config: { retention.ms: 1209600000, max.message.bytes: 2097152 }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: { name: ballast.failures.v1, labels: { strimzi.io/cluster: ballast } }
spec:
  partitions: 3
  config: { retention.ms: 1209600000, max.message.bytes: 2097152 }
