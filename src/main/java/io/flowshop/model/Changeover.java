package io.flowshop.model;

/** The setup time when a job of family {@code to} follows one of family {@code from}. */
public record Changeover(String from, String to, long duration) {}
