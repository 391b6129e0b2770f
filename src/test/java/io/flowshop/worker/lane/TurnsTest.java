package io.flowshop.worker.lane;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An item's owner is its first letter. */
class TurnsTest {
    private final Turns<String> turns = new Turns<>(() -> 100);

    @Test
    void ownersTakeTurnsAndEachStartsWithItsOldest() throws InterruptedException {
        add("a3", 30);
        add("a1", 10);
        add("a2", 20);
        add("c1", 50);
        add("b1", 40);
        add("b2", 41);

        assertThat(drain()).containsExactly("a1", "b1", "c1", "a2", "b2", "a3");
    }

    @Test
    void whoComesDuringATurnIsNextEvenWithAClockThatIsAhead() throws InterruptedException {
        add("a1", 1);
        add("a2", 2);
        assertThat(turns.take()).isEqualTo("a1");
        add("b1", 9_999);
        turns.served('a');

        assertThat(drain()).containsExactly("b1", "a2");
    }

    @Test
    void whatIsTakenOutOfTurnIsGone() throws InterruptedException {
        Stream.of("a1", "a2", "b2").forEach(item -> add(item, 0));

        assertThat(turns.takeAll(item -> item.endsWith("2"))).containsExactlyInAnyOrder("a2", "b2");
        assertThat(drain()).containsExactly("a1");
        turns.close();
        assertThat(turns.take()).isNull();
    }

    private void add(String item, long since) {
        turns.add(item.charAt(0), item, since);
    }

    private List<String> drain() throws InterruptedException {
        List<String> taken = new ArrayList<>();
        while (turns.size() > 0) {
            taken.add(turns.take());
        }
        return taken;
    }
}
