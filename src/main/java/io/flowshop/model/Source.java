package io.flowshop.model;

/** Where a request record stands in Kafka, as the client sent it. */
public record Source(String topic, int partition, long offset) {}
