package io.flowshop.broker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class PortsTest {
    /** Among this many, the system alone would nearly always repeat one. */
    @Test
    void noPortIsGivenTwice() throws IOException {
        var ports = new ArrayList<Integer>();
        for (int i = 0; i < 600; i++) {
            ports.add(Ports.free());
        }

        assertThat(ports).doesNotHaveDuplicates();
    }
}
