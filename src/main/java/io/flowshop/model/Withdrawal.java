package io.flowshop.model;

/** Units of a resource that are away from {@code start} until {@code end}. Overlapping withdrawals add up. */
public record Withdrawal(long start, long end, long units) {}
