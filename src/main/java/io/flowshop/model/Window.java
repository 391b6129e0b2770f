package io.flowshop.model;

/** The half-open interval in which a machine is unavailable. */
public record Window(long start, long end) {}
