package io.flowshop.model;

/** Running or frozen work that must not move. Its setup is the one given here, whatever the stage says. */
public record FixedOperation(String machine, long start, long setup) {}
