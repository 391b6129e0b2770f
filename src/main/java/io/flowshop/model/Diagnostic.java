package io.flowshop.model;

/**
 * An error or a warning.
 *
 * @param code stable across releases, such as {@code UNKNOWN_MACHINE}
 * @param path where in the request, such as {@code jobs[3].options[0].machine}; empty for the whole request
 * @param message names the item, the value and the remedy
 */
public record Diagnostic(String code, String path, String message) {}
