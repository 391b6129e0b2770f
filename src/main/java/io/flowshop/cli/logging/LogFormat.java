package io.flowshop.cli.logging;

/** How a log event is written. Either way, no text within an event can pass for another event. */
public enum LogFormat {
    TEXT,
    JSON
}
