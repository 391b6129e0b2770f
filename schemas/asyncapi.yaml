asyncapi: 3.0.0
info:
  title: Flowshop
  version: 2.0.0
  description: |
    Workers read scheduling requests, and publish exactly one result and one metrics record for each.
    Read with isolation.level=read_committed. The topics are shown with their default prefix.
    Requests and results have three versions of their schemas. A result has its request's, unless that asks for another.
  license:
    name: Apache-2.0
defaultContentType: application/avro

servers:
  dev:
    host: localhost:9092
    protocol: kafka
    description: What `flowshop dev` and docker-compose.yml start.

channels:
  requests:
    address: flowshop.requests
    messages:
      request: {$ref: "#/components/messages/request"}
      requestV2: {$ref: "#/components/messages/requestV2"}
      requestV1: {$ref: "#/components/messages/requestV1"}
      stop: {$ref: "#/components/messages/stop"}
    bindings:
      kafka: {partitions: 12, topicConfiguration: {max.message.bytes: 16777216}}
  schedules:
    address: flowshop.schedules
    messages: &results
      result: {$ref: "#/components/messages/result"}
      resultV2: {$ref: "#/components/messages/resultV2"}
      resultV1: {$ref: "#/components/messages/resultV1"}
    bindings: &output
      kafka: {partitions: 12, topicConfiguration: {max.message.bytes: 33554432}}
  interim:
    address: flowshop.interim
    description: >-
      The first schedule of a search that asks for it, and each better one. They are not transactional, and may repeat,
      be missing, or come after the result.
    messages: *results
    bindings:
      kafka: {partitions: 1, topicConfiguration: {max.message.bytes: 33554432, retention.ms: 86400000, retention.bytes: 268435456}}
  metrics:
    address: flowshop.metrics
    messages:
      metrics: {$ref: "#/components/messages/metrics"}
      metricsV1: {$ref: "#/components/messages/metricsV1"}
    bindings: *output
  deadLetters:
    address: flowshop.dead-letters
    messages:
      deadLetter: {$ref: "#/components/messages/deadLetter"}
    bindings: *output
  searches:
    address: flowshop.searches
    description: The workers' own queue of long searches. Do not read or write it.
    bindings: *output
  checkpoints:
    address: flowshop.checkpoints
    description: The workers' copy of their offsets, which outlives those of their groups. Do not read or write it.
    bindings:
      kafka: {partitions: 1, topicConfiguration: {cleanup.policy: [compact]}}
  supersessions:
    address: flowshop.supersessions
    description: How the workers tell each other of a stop, or a request that supersedes earlier ones. Do not read or write it.
    bindings:
      kafka: {partitions: 1}
  saves:
    address: flowshop.saves
    description: Each long search's best schedule so far, for the worker that takes it over. Do not read or write it.
    bindings:
      kafka: {partitions: 1, topicConfiguration: {cleanup.policy: [compact, delete], retention.ms: 86400000, retention.bytes: 268435456}}

operations:
  schedule:
    action: receive
    channel: {$ref: "#/channels/requests"}
    reply:
      channel: {$ref: "#/channels/schedules"}
  publishInterim:
    action: send
    channel: {$ref: "#/channels/interim"}
  publishMetrics:
    action: send
    channel: {$ref: "#/channels/metrics"}
  publishDeadLetter:
    action: send
    channel: {$ref: "#/channels/deadLetters"}

components:
  messages:
    request:
      summary: A shop to schedule, in any Avro framing or as plain JSON.
      headers: {$ref: "#/components/schemas/requestHeaders"}
      correlationId: &correlation
        location: $message.header#/kafka_correlationId
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: ./ScheduleRequest.avsc}
    requestV2:
      summary: A request of version 2.
      headers: {$ref: "#/components/schemas/requestHeaders"}
      correlationId: *correlation
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: ./v2/ScheduleRequest.avsc}
    requestV1:
      summary: A request of version 1.
      headers: {$ref: "#/components/schemas/requestHeaders"}
      correlationId: *correlation
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: ./v1/ScheduleRequest.avsc}
    stop:
      summary: A tombstone that ends its key's earlier searches, each with its best schedule. It has no answer.
      headers:
        type: object
        required: [flowshop-stop]
        properties:
          flowshop-stop: {type: string, description: Any value.}
      payload: {type: "null"}
    result:
      summary: The schedule or the errors, under the request's key, or its requestId if it had none.
      headers: {$ref: "#/components/schemas/resultHeaders"}
      correlationId: *correlation
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: ./ScheduleResult.avsc}
    resultV2:
      summary: A result of version 2.
      headers: {$ref: "#/components/schemas/resultHeaders"}
      correlationId: *correlation
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: ./v2/ScheduleResult.avsc}
    resultV1:
      summary: A result of version 1.
      headers: {$ref: "#/components/schemas/resultHeaders"}
      correlationId: *correlation
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: ./v1/ScheduleResult.avsc}
    metrics:
      summary: Version 2, from workers with --metrics-version 2. It adds the sender and the first objective.
      headers:
        type: object
        properties:
          flowshop-schema-version: {type: string, enum: ["2"]}
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: ./ScheduleMetrics.avsc}
    metricsV1:
      summary: One request's sizes, timings, gap and utilisation. This is the default.
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: ./v1/ScheduleMetrics.avsc}
    deadLetter:
      summary: The bytes of an unreadable or FAILED request, with Spring Kafka's kafka_dlt-* headers.
      contentType: application/octet-stream
      payload: {type: string, format: binary}
  schemas:
    requestHeaders:
      type: object
      description: All optional. The first three are copied to the result byte for byte.
      properties:
        kafka_correlationId: {type: string, format: binary}
        traceparent: {type: string}
        tracestate: {type: string}
        flowshop-schema-version:
          type: string
          enum: ["1", "2", "3"]
          description: The version of plain Avro. Without it, each is tried, the oldest first.
        flowshop-interim-every-ms:
          type: string
          description: Stands in for interimEveryMs, in a request of any version. Less than 500 counts as 500.
    resultHeaders:
      type: object
      properties:
        kafka_correlationId: {type: string, format: binary}
        traceparent: {type: string}
        tracestate: {type: string}
        flowshop-schema-version:
          type: string
          enum: ["2", "3"]
          description: Absent from a result of version 1.
        flowshop-request-timestamp:
          type: string
          description: >-
            The request record's timestamp in milliseconds. Under one key the current plan has the highest, and among
            equals the highest source.offset.
