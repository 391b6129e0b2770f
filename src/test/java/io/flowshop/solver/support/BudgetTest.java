package io.flowshop.solver.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class BudgetTest {
    @Test
    void aForkEndsWithTheBudgetThatItsPartCameFrom() {
        Budget fork = Budget.ofSteps(10_000, () -> false).partOfSteps(1_000_000).fork(() -> false);

        assertThat(fork.spend(9_000)).isTrue();
        assertThat(fork.spend(9_000)).isFalse();
    }

    @Test
    void soItDoesWhenTimeRunsOut() {
        var nanos = new AtomicLong();
        Budget fork = Budget.until(100, nanos::get, () -> false)
                .partOfSteps(1_000_000)
                .fork(() -> false);

        assertThat(fork.isOver()).isFalse();
        nanos.set(100);
        assertThat(fork.isOver()).isTrue();
    }
}
