package io.flowshop.feasibility;

import static io.flowshop.plant.HandMadeShops.shopOf;
import static io.flowshop.plant.HandMadeShops.workOf;
import static io.flowshop.plant.SmallProcessPlant.SHOP;
import static io.flowshop.plant.SmallProcessPlant.SOUND;
import static io.flowshop.plant.SmallProcessPlant.operation;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Progress;
import io.flowshop.model.Setup;
import io.flowshop.plant.EditedOperations;
import io.flowshop.plant.Plant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One sound schedule of a process plant, and each way to spoil it. */
class ProcessFeasibilityTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            lids,  1, Tank,   12, 17, 3, quick,
            lids,  1, Tank,    9, 12, 0, by hand,
            lids,  1, Tank,   12, 17, 3, ,       NOT_AN_OPTION
            lids,  1, Tank,   12, 14, 0, quick,  WRONG_SETUP
            lids,  1, Tank,   11, 16, 3, quick,  TOOL_IN_USE OVER_CAPACITY
            cream, 1, Tank,    7,  8, 0, ,       MACHINE_HELD
            milk,  1, Tank,    0,  2, 0, ,       WRONG_LEAVES
            caps,  2, Filler,  8, 12, 0, ,       STAGE_ORDER
            pin,   1, Oven,    0,  6, 2, ,       WRONG_LENGTH
            pin,   1, Oven,    8, 12, 0, ,
            nut,   1, Oven,    0,  8, 2, ,       LOAD_TOO_LARGE
            nut,   1, Oven,    7, 11, 0, ,       MACHINE_OVERLAP
            bell,  1, Oven,    8, 12, 0, ,       MIXED_LOAD
            """)
    void judgesAnEdit(
            String job, int step, String machine, long start, long end, long setup, String variant, String codes) {
        var operations = new ArrayList<>(SOUND);
        operations.removeIf(operation -> operation.job().equals(job) && operation.step() == step);
        operations.add(operation(job, step, machine, start, end, setup, variant));

        assertThat(Feasibility.violations(SHOP, operations))
                .extracting(Diagnostic::code)
                .containsExactly(codes == null ? new String[0] : codes.split(" "));
    }

    @Test
    void whatAnOlderResultLacksFollowsFromTheRequest() {
        List<Operation> older = SOUND.stream()
                .map(operation -> operation.withVariant(null).withLeaves(null))
                .toList();

        assertThat(EditedOperations.completed(SHOP, older)).isEqualTo(SOUND);
    }

    /** Each job is in the machine that the other needs next, and they go on one after the other. */
    @ParameterizedTest
    @CsvSource({"NEXT_END, 0", "NEXT_START, 1"})
    void holdsByDoneWorkAreDroppedOnlyIfNoSwapFreesThem(Hold hold, int violations) {
        Job one = waitingIn("A", "B", hold);
        Job other = waitingIn("B", "A", hold);
        var plant = Plant.of(shopOf(List.of(Machine.named("A"), Machine.named("B")), one, other));
        List<Operation> inTurn = List.of(workOf(one, 1, 0, 0, 3), workOf(other, 1, 0, 3, 6));

        assertThat(Feasibility.violations(plant.shop(), inTurn)).hasSize(violations);
        assertThat(Feasibility.violations(plant, inTurn, Long::toString, true))
                .extracting(Diagnostic::code)
                .containsExactly("MACHINE_HELD");
        assertThat(Feasibility.violations(plant, inTurn, Long::toString, false)).isEmpty();
    }

    @Test
    void theHoldOfRunningWorkMayGoOnlyWithTheOthers() {
        Job running =
                waitingIn("A", "B", Hold.NEXT_END).withProgress(List.of(Progress.of(Progress.State.RUNNING, 1, "A")));
        Job other = Job.of("other", Option.of("A", 3));
        var plant = Plant.of(shopOf(List.of(Machine.named("A"), Machine.named("B")), running, other));
        List<Operation> operations =
                List.of(workOf(running, 0, 0, 0, 3), workOf(other, 0, 0, 3, 6), workOf(running, 1, 0, 3, 6));

        assertThat(Feasibility.violations(plant, operations, Long::toString, true))
                .extracting(Diagnostic::code)
                .containsExactly("WRONG_LEAVES", "MACHINE_HELD");
        assertThat(Feasibility.violations(plant, operations, Long::toString, false))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"steel, 0", "brass, 2"})
    void aRunningLoadOfMixedFamiliesSetsItsMachineUpForTheFirst(String family, long setup) {
        List<Progress> running = List.of(Progress.of(Progress.State.RUNNING, null, "Oven"));
        Job steel = Job.of("steel", Option.of("Oven", 3)).withFamily("steel").withProgress(running);
        Job brass = Job.of("brass", Option.of("Oven", 3)).withFamily("brass").withProgress(running);
        Job next = Job.of("next", Option.of("Oven", 3)).withFamily(family);
        Machine oven = Machine.named("Oven").withLoadCapacity(5L).withSetup(Setup.of(2, 0));

        assertThat(Feasibility.violations(
                        shopOf(List.of(oven), steel, brass, next),
                        List.of(
                                workOf(steel, 0, 0, 0, 3),
                                workOf(brass, 0, 0, 0, 3),
                                workOf(next, 0, setup, 3, 6 + setup))))
                .isEmpty();
    }

    private static Job waitingIn(String machine, String next, Hold hold) {
        return Job.of(
                        "in " + machine,
                        Option.of(machine, 3).withStep(1).withHoldsUntil(hold),
                        Option.of(next, 3).withStep(2))
                .withProgress(
                        List.of(Progress.of(Progress.State.DONE, 1, machine).withEnd(0L)));
    }
}
