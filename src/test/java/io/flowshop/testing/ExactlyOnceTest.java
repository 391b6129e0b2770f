package io.flowshop.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Source;
import io.flowshop.solver.Solver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ExactlyOnceTest {
    private static final Source PLACE = new Source("requests", 0, 7);
    private static final Request REQUEST = SmallRequests.quick("a");
    private static final Map<Source, Optional<Request>> SENT = Map.of(PLACE, Optional.of(REQUEST));

    @Test
    void theAuditSeesEachWayOfBreakingThePromise() {
        Result right = new Solver().solve(REQUEST).withSource(PLACE);
        Result ofAnotherShop =
                new Solver().solve(REQUEST.withShop(SmallRequests.shop(1))).withSource(PLACE);

        assertThat(ExactlyOnce.audit(SENT, List.of(right), List.of("a")).holds())
                .isTrue();
        assertThat(ExactlyOnce.audit(SENT, List.of(), List.of())).isEqualTo(new ExactlyOnce(1, 1, 0, 0, 0));
        assertThat(ExactlyOnce.audit(SENT, List.of(right, right), List.of("a", "a")))
                .isEqualTo(new ExactlyOnce(1, 0, 1, 0, 0));
        assertThat(ExactlyOnce.audit(SENT, List.of(ofAnotherShop), List.of("a")))
                .isEqualTo(new ExactlyOnce(1, 0, 0, 1, 0));
        assertThat(ExactlyOnce.audit(SENT, List.of(right), List.of())).isEqualTo(new ExactlyOnce(1, 0, 0, 0, 1));
    }
}
