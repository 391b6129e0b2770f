package io.flowshop.model;

/** A job that ends after its due date. */
public record LateJob(String job, long due, long end) {
    public long tardiness() {
        return end - due;
    }
}
