package io.flowshop.cli.options;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that replace what each request says about how to solve it. */
public final class RequestOverrides {
    @Option(names = "--algorithm", paramLabel = "NAME", description = "AUTO, RM1 to RM4, or SM1 to SM4.")
    private @Nullable Algorithm algorithm;

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            converter = ObjectiveConverter.class,
            description = "What to minimise: ${COMPLETION-CANDIDATES}.")
    private @Nullable Objective objective;

    @Option(
            names = "--then-by",
            paramLabel = "NAME",
            split = ",",
            converter = ObjectiveConverter.class,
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

    public Request applyTo(Request request) {
        Request changed = request.withAlgorithm(Objects.requireNonNullElse(algorithm, request.algorithm()))
                .withObjective(Objects.requireNonNullElse(objective, request.objective()))
                .withThenBy(Objects.requireNonNullElse(thenBy, request.thenBy()))
                .withChangeCost(changeCost == null ? request.changeCost() : changeCost)
                .withSeed(Objects.requireNonNullElse(seed, request.seed()));
        return timeLimit == null ? changed : changed.withTimeLimit(timeLimit);
    }

    /** Takes the words of a workbook's settings too, such as {@code late jobs}. */
    static final class ObjectiveConverter implements ITypeConverter<Objective> {
        @Override
        public Objective convert(String name) {
            try {
                return Objective.valueOf(name.strip().replaceAll("[ -]", "_").toUpperCase(Locale.ROOT));
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(
                        "'" + name + "' is not one of " + Arrays.toString(Objective.values()));
            }
        }
    }
}
