package io.flowshop.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowshop.broker.Ports;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebServerTest {
    @AutoClose
    private WebServer server;

    @BeforeEach
    void start() throws IOException {
        server = WebServer.start(Ports.LOOPBACK, 0, request -> {
            if (request.path().equals("/bug")) {
                throw new IllegalStateException("internal detail");
            }
            return WebResponse.text(200, request.path() + " " + request.query() + " " + request.foreignHost());
        });
    }

    @ParameterizedTest
    @CsvSource({
        "GET /a%20b?x=%C3%A9&x=2, localhost:80, 200, '/a b {x=é} false'",
        "GET /, [::1], 200, '/ {} false'",
        "GET /, localhost.example.org, 200, '/ {} true'",
        "HEAD /, 127.0.0.1, 200, ''",
        "POST /, localhost, 405, Only GET and HEAD are served.",
        "GET /bug, localhost, 500, Flowshop could not answer. Its log says why."
    })
    void answers(String line, String host, int status, String body) throws IOException {
        try (var socket = connect()) {
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            String[] reply = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);

            assertThat(reply[0]).startsWith("HTTP/1.1 " + status).contains("nosniff");
            assertThat(reply[1].strip()).isEqualTo(body);
        }
    }

    @Test
    void aStalledClientDelaysNoOther() throws IOException {
        try (var stalled = connect()) {
            stalled.getOutputStream().write("GET / HT".getBytes(UTF_8));
            answers("GET /", "localhost", 200, "/ {} false");
        }
    }

    @Test
    void aPortInUseIsNamed() {
        int port = server.uri().getPort();

        assertThatThrownBy(() -> WebServer.start(Ports.LOOPBACK, port, request -> null))
                .hasMessageContaining(":" + port);
    }

    private Socket connect() throws IOException {
        return new Socket(InetAddress.getLoopbackAddress(), server.uri().getPort());
    }
}
