package io.flowshop.cli;

/** Marks a command that runs until it is stopped. Each of its options is also a {@code FLOWSHOP_*} variable. */
interface LongRunning {}
