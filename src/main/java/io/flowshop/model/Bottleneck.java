package io.flowshop.model;

/** What sets the lower bound: the first place to add capacity. */
public record Bottleneck(Kind kind, String name) {
    /** The kinds of thing that can hold a shop back. */
    public enum Kind {
        STAGE,
        MACHINE,
        RESOURCE,
        JOB
    }
}
