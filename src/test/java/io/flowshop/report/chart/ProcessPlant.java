package io.flowshop.report.chart;

import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Progress;
import io.flowshop.model.Resource;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.report.Answer;
import io.flowshop.report.SampleAnswers;
import java.util.List;
import java.util.Map;

/** A schedule, written out, with all that a chart shows of a process plant. */
public final class ProcessPlant {
    private ProcessPlant() {}

    /** C, which is done in the tank, and then A hold it for the filler. B is pressed in a mould. A and B share a load. */
    public static Answer answer() {
        Option tank = Option.of("tank", 60).withStep(1).withHoldsUntil(Hold.NEXT_END);
        Option furnace = Option.of("furnace", 60).withStep(3);
        var jobs = List.of(
                Job.of(
                        "A",
                        tank,
                        Option.of("filler", 60).withStep(2),
                        furnace.withSize(3).demanding("crew", 1)),
                Job.of(
                        "B",
                        Option.of("press", 120)
                                .withStep(1)
                                .withPortions(4)
                                .withVariant("fast")
                                .demanding("mould", 1),
                        Option.of("filler", 40).withStep(2),
                        furnace.withSize(4).demanding("crew", 2)),
                Job.of("C", tank, Option.of("filler", 30).withStep(2))
                        .withProgress(List.of(
                                Progress.of(Progress.State.DONE, 1, "tank").withEnd(5L))));
        var stage = Stage.of("s")
                .withMachines(List.of(
                        Machine.named("tank"),
                        Machine.named("filler"),
                        Machine.named("press"),
                        Machine.named("furnace").withLoadCapacity(10L)));
        var resources = List.of(
                Resource.of("crew", 2),
                Resource.of("mould", 1).withMounting(20L),
                Resource.of("spare", 1).withMounting(20L));
        var operations = List.of(
                operation("C", 2, "filler", 10, 40),
                operation("A", 1, "tank", 40, 100).withLeaves(160L),
                operation("B", 1, "press", 60, 180).withVariant("fast").withDemands(Map.of("mould", 1L)),
                operation("A", 2, "filler", 100, 160),
                operation("B", 2, "filler", 160, 200),
                operation("A", 3, "furnace", 200, 260).withDemands(Map.of("crew", 1L)),
                operation("B", 3, "furnace", 200, 260).withDemands(Map.of("crew", 2L)));
        return SampleAnswers.answer(
                "process",
                Shop.of(List.of(stage), resources, jobs).withNow(10),
                new Schedule(operations, 260, 200, 0, 0, List.of(), null));
    }

    private static Operation operation(String job, int step, String machine, long start, long end) {
        return new Operation(job, "s", machine, start, end, 0, Map.of()).withStep(step);
    }
}
