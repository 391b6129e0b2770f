package io.flowshop.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class RestartingThreadsTest {
    @Test
    void aThreadRunsAgainUntilItHasMemory() throws InterruptedException {
        var runs = new AtomicInteger();
        var thread = new AtomicReference<Thread>();
        RestartingThreads.adoptFrom(() -> thread.set(new Thread(() -> {
            if (runs.incrementAndGet() < 3) {
                throw new OutOfMemoryError("Java heap space");
            }
        })));

        thread.get().start();
        thread.get().join();

        assertThat(runs).hasValue(3);
    }

    @Test
    void theServersOwnThreadIsOne() throws IOException {
        try (var server = WebServer.start("127.0.0.1", 0, request -> WebResponse.text(200, ""))) {
            assertThat(Thread.getAllStackTraces().keySet())
                    .as("the threads behind " + server.uri())
                    .anyMatch(thread -> thread.getName().equals("HTTP-Dispatcher")
                            && thread.getThreadGroup() instanceof RestartingThreads);
        }
    }
}
