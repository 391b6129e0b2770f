package io.flowshop.testing;

/** Holds the broker that tests share, from its first use until the JVM ends. */
final class SharedBroker {
    static final TestBroker INSTANCE = TestBroker.start();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(INSTANCE::close));
    }

    private SharedBroker() {}
}
