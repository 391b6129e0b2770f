package io.flowshop.cli.io;

/** Whether output is for a person or for a program. */
public enum TextOrJson {
    TEXT,
    JSON
}
