package io.flowshop.bench;

import java.io.IOException;

/** Runs the microbenchmarks, with JMH's own arguments: {@code ./bench Jmh Rules}. */
public final class Jmh {
    private Jmh() {}

    public static void main(String[] args) throws IOException {
        org.openjdk.jmh.Main.main(args);
    }
}
