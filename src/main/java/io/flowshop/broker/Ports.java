package io.flowshop.broker;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Ports on the loopback interface. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    private static final Set<Integer> GIVEN = ConcurrentHashMap.newKeySet();

    private Ports() {}

    /** A port that nothing listens on at this moment, and that no earlier caller has been given: it may not be listening yet. */
    public static int free() throws IOException {
        int port = requireFree(0);
        return GIVEN.add(port) ? port : free();
    }

    /** Kafka would find out only after seconds of starting, and say so in a stack trace. */
    static int requireFree(int port) throws IOException {
        try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(
                    "The broker cannot listen on port " + port + " (" + e.getMessage() + "). Choose another port.", e);
        }
    }
}
