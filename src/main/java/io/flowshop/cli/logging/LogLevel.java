package io.flowshop.cli.logging;

/** The least important kind of event that is logged. */
public enum LogLevel {
    OFF,
    ERROR,
    WARN,
    INFO,
    DEBUG
}
