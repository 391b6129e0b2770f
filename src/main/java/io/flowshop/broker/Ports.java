package io.flowshop.broker;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** Ports on the loopback interface. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    private Ports() {}

    /** A port that nothing listens on at this moment. */
    public static int free() throws IOException {
        return requireFree(0);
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
