package io.flowshop.feasibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.Progress;
import io.flowshop.model.Progress.State;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One sound schedule of a shop with progress and a pin, and each way to spoil it. */
class FloorFeasibilityTest {
    private static final Shop SHOP = Shop.of(
                    List.of(new Stage(
                            "shop",
                            Stream.of("A", "B", "C", "D", "E")
                                    .map(Machine::named)
                                    .map(machine ->
                                            machine.withSetup(machine.name().equals("C") ? Setup.of(2, 0) : null))
                                    .toList(),
                            null)),
                    List.of(Resource.of("crew", 1)),
                    List.of(
                            Job.of("runs", Option.of("A", 9).withStep(1).demanding("crew", 1))
                                    .withRelease(99)
                                    .withProgress(List.of(
                                            report(State.RUNNING, 1, "B").withRemaining(4L))),
                            Job.of("too", Option.of("A", 9).withStep(1).demanding("crew", 1))
                                    .withProgress(List.of(
                                            report(State.RUNNING, 1, "A").withStart(3L))),
                            Job.of(
                                            "dries",
                                            Option.of("C", 5).withStep(1).withWaitTime(4),
                                            Option.of("C", 1).withStep(2))
                                    .withFamily("red")
                                    .withProgress(
                                            List.of(report(State.DONE, 1, "C").withEnd(8L))),
                            Job.of("made", Option.of("D", 5).withStep(1).withWaitTime(9))
                                    .withProgress(
                                            List.of(report(State.DONE, 1, "D").withEnd(7L))),
                            Job.of("next", Option.of("D", 1).withStep(1)).withAfter(List.of("made")),
                            Job.of(
                                            "broke",
                                            Option.of("D", 4).withStep(1).demanding("crew", 1),
                                            Option.of("E", 3).withStep(1).demanding("crew", 1))
                                    .withProgress(List.of(
                                            report(State.INTERRUPTED, 1, "D").withRemaining(2L))),
                            Job.of(
                                            "held",
                                            Option.of("A", 1).withStep(1),
                                            Option.of("B", 1).withStep(1))
                                    .withPinned(List.of(new Pin("A", 20L, 1)))))
            .withNow(10);

    private static final List<Operation> SOUND = List.of(
            operation("runs", 1, "B", 10, 14, 0),
            operation("too", 1, "A", 10, 12, 0),
            operation("dries", 2, "C", 12, 13, 0),
            operation("next", 1, "D", 16, 17, 0),
            operation("broke", 1, "E", 14, 16, 0),
            operation("held", 1, "A", 20, 21, 0));

    private static Progress report(State state, int step, String machine) {
        return Progress.of(state, step, machine);
    }

    private static Operation operation(String job, int step, String machine, long start, long end, long setup) {
        Map<String, Long> demands = List.of("runs", "too", "broke").contains(job) ? Map.of("crew", 1L) : Map.of();
        return new Operation(job, "shop", machine, start, end, setup, demands, step, List.of());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            held,  1, A, 20, 21, 0,
            held,  1, A, 25, 26, 0,
            held,  1, A, 19, 20, 0, OFF_PIN
            held,  1, B, 20, 21, 0, OFF_PIN
            runs,  1, B, 11, 15, 0, RUNNING_WORK_MOVED
            runs,  1, B, 10, 14, 1, RUNNING_WORK_MOVED
            runs,  1, A, 30, 39, 0, RUNNING_WORK_MOVED
            too,   1, A, 10, 11, 0, WRONG_LENGTH
            made,  1, D, 30, 35, 0, ALREADY_DONE
            dries, 2, C, 11, 12, 0, STAGE_ORDER
            dries, 2, C, 12, 15, 2, WRONG_SETUP
            next,  1, D, 15, 16, 0, JOB_ORDER
            broke, 1, E, 14, 15, 0, WRONG_LENGTH
            broke, 1, E, 13, 15, 0, OVER_CAPACITY
            """)
    void judgesAnEdit(String job, int step, String machine, long start, long end, long setup, String code) {
        var operations = new ArrayList<>(SOUND);
        operations.removeIf(operation -> operation.job().equals(job));
        operations.add(operation(job, step, machine, start, end, setup));

        assertThat(Feasibility.violations(SHOP, operations))
                .extracting(Diagnostic::code)
                .containsExactlyElementsOf(Stream.ofNullable(code).toList());
    }
}
