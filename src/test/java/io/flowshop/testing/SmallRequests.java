package io.flowshop.testing;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Requests that take no time to solve. */
public final class SmallRequests {
    private SmallRequests() {}

    /** RM3 on a shop whose makespan under it is 8. */
    public static Request quick(String id) {
        return Request.of(id, shop(2)).withAlgorithm(Algorithm.RM3);
    }

    /** Goes to the search lane for its time limit, and is proven optimal at once. */
    public static Request search(String id) {
        return Request.of(id, shop(2)).withTimeLimit(Duration.ofSeconds(60));
    }

    /** Each job takes 2 on M1 or 5 on M2, and then 3 on P1. */
    public static Shop shop(int jobs) {
        return Shop.of(
                List.of(Stage.of("moulding", "M1", "M2"), Stage.of("packing", "P1")),
                List.of(),
                IntStream.range(0, jobs)
                        .mapToObj(
                                job -> Job.of("job-" + job, Option.of("M1", 2), Option.of("M2", 5), Option.of("P1", 3)))
                        .toList());
    }
}
