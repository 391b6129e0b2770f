package io.flowshop.cli.io;

import io.flowshop.kafka.BadSettingException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;

/**
 * Turns SIGTERM and Ctrl-C into an orderly end. Open it first in a command's try-with-resources: the JVM then lives
 * until the command has ended, and exits with its status.
 */
public final class StopSignal implements AutoCloseable {
    private static final Duration USUAL_PATIENCE = Duration.ofSeconds(30);
    private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();

    private final CompletableFuture<Void> received = new CompletableFuture<>();
    private final Thread hook;

    public StopSignal() {
        this(USUAL_PATIENCE);
    }

    /** After the signal, the process ends within {@code patience} whatever the command does. */
    public StopSignal(Duration patience) {
        hook = new Thread(() -> holdExit(patience), "flowshop-stop");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException alreadyExiting) {
            received.complete(null);
        }
    }

    /** Ends the process. After a signal only the hook can, and it would otherwise report the signal as a failure. */
    public static void exit(int status) {
        STATUS.complete(status);
        System.exit(status);
    }

    CompletableFuture<Void> received() {
        return received;
    }

    /** Waits for the signal. An interrupt counts as one, which is how tests stop a command. */
    public void await() {
        awaitOr(new CompletableFuture<>());
    }

    /** Waits for the signal or for a service's own end, and throws what ended the service. */
    public void awaitOr(CompletableFuture<?> ended) {
        try {
            CompletableFuture.anyOf(received, ended).get();
        } catch (InterruptedException e) {
            received.complete(null); // The flag stays clear, so that closing can wait.
        } catch (ExecutionException e) {
            throw e.getCause() instanceof BadSettingException bad ? bad : CommandException.failure(e);
        }
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyExiting) {
            // The hook is running, and ends the process.
        }
    }

    private void holdExit(Duration patience) {
        received.complete(null);
        Runtime.getRuntime()
                .halt(STATUS.completeOnTimeout(ExitStatus.FAILURE, patience.toMillis(), TimeUnit.MILLISECONDS)
                        .join());
    }
}
