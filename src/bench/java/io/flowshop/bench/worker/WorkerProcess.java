package io.flowshop.bench.worker;

import io.flowshop.broker.Ports;
import io.flowshop.testing.Deployment;
import io.flowshop.testing.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** A worker as an orchestrator sees it: a process with probes. */
record WorkerProcess(Program program, int port) {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    WorkerProcess await(String state) {
        Deployment.eventually(() -> {
            if (!program.process().isAlive()) {
                throw new IllegalStateException("A worker has ended:\n" + program.output());
            }
            return is(state);
        });
        return this;
    }

    /** Whether it is "live", or "ready". */
    boolean is(String state) throws InterruptedException {
        var probe = HttpRequest.newBuilder(URI.create("http://" + Ports.LOOPBACK + ":" + port + "/health/" + state))
                .timeout(Duration.ofSeconds(2));
        try {
            return HTTP.send(probe.build(), HttpResponse.BodyHandlers.discarding())
                            .statusCode()
                    == 200;
        } catch (IOException notListening) {
            return false;
        }
    }

    /** Sends a signal that Java has no method for, such as STOP. */
    void signal(String name) {
        try {
            new ProcessBuilder(
                            "sh",
                            "-c",
                            "kill -" + name + " " + program.process().pid())
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
