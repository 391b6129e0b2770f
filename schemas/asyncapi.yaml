asyncapi: 3.0.0
info:
  title: Flowshop
  version: 1.0.0
  description: |
    Workers read scheduling requests, and publish exactly one result and one metrics record for each.
    Read with isolation.level=read_committed. The topics are shown with their default prefix.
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
    bindings:
      kafka: {partitions: 12, topicConfiguration: {max.message.bytes: 16777216}}
  schedules:
    address: flowshop.schedules
    messages:
      result: {$ref: "#/components/messages/result"}
    bindings: &output
      kafka: {partitions: 12, topicConfiguration: {max.message.bytes: 33554432}}
  metrics:
    address: flowshop.metrics
    messages:
      metrics: {$ref: "#/components/messages/metrics"}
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

operations:
  schedule:
    action: receive
    channel: {$ref: "#/channels/requests"}
    reply:
      channel: {$ref: "#/channels/schedules"}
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
      headers: {$ref: "#/components/schemas/copiedHeaders"}
      correlationId: &correlation
        location: $message.header#/kafka_correlationId
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: ./ScheduleRequest.avsc}
    result:
      summary: The schedule or the errors, under the request's key, or its requestId if it had none.
      headers: {$ref: "#/components/schemas/copiedHeaders"}
      correlationId: *correlation
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: ./ScheduleResult.avsc}
    metrics:
      summary: One request's sizes, timings, gap and utilisation.
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: ./ScheduleMetrics.avsc}
    deadLetter:
      summary: The bytes of an unreadable or FAILED request, with Spring Kafka's kafka_dlt-* headers.
      contentType: application/octet-stream
      payload: {type: string, format: binary}
  schemas:
    copiedHeaders:
      type: object
      description: All optional, and copied from the request to its result byte for byte.
      properties:
        kafka_correlationId: {type: string, format: binary}
        traceparent: {type: string}
        tracestate: {type: string}
