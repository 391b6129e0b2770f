package io.flowshop.cli.options;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that replace what each request says about how to solve it. */
public final class RequestOverrides {
    @Option(names = "--algorithm", paramLabel = "NAME", description = "AUTO, RM1 to RM4, or SM1 to SM4.")
    private @Nullable Algorithm algorithm;

    @Option(names = "--objective", paramLabel = "NAME", description = "What to minimise: ${COMPLETION-CANDIDATES}.")
    private @Nullable Objective objective;

    @Option(
            names = "--then-by",
            paramLabel = "NAME",
            split = ",",
            description = "Objectives that break ties, in order.")
    private @Nullable List<Objective> thenBy;

    @Option(
            names = "--change-cost",
            paramLabel = "N",
            description =
                    "What one change to the plan in force must save in the objective. Default: 1%% of it, and less in a large plant.")
    private @Nullable Double changeCost;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "How long to search each request, such as 500ms or 10s. 0 only builds a first schedule.")
    private @Nullable Duration timeLimit;

    @Option(names = "--seed", paramLabel = "N", description = "The only source of randomness.")
    private @Nullable Long seed;

    public Duration timeLimitOr(Duration usual) {
        return Objects.requireNonNullElse(timeLimit, usual);
    }

    /** With another id too, unless that is null. */
    public Request applyTo(Request request, @Nullable String id) {
        return id == null ? applyTo(request) : applyTo(request).withRequestId(id);
    }

    public Request applyTo(Request request) {
        Request changed = request.withAlgorithm(Objects.requireNonNullElse(algorithm, request.algorithm()))
                .withObjective(Objects.requireNonNullElse(objective, request.objective()))
                .withThenBy(Objects.requireNonNullElse(thenBy, request.thenBy()))
                .withChangeCost(changeCost == null ? request.changeCost() : changeCost)
                .withSeed(Objects.requireNonNullElse(seed, request.seed()));
        return timeLimit == null ? changed : changed.withTimeLimit(timeLimit);
    }
}
