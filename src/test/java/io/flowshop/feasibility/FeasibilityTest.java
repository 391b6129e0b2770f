package io.flowshop.feasibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Changeover;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.plant.SetupRule;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FeasibilityTest {
    private static final Stage CUT = Stage.of("cut", "A", "B");
    private static final Stage PACK = Stage.of("pack", "P");
    private static final Job X = Job.of("x", Option.of("P", 2), crewed("A", 4, 2), crewed("B", 6, 1));
    private static final Job Y = Job.of("y", crewed("A", 3, 2), crewed("B", 5, 1), Option.of("P", 1));
    private static final Shop SHOP = Shop.of(List.of(CUT, PACK), List.of(Resource.of("crew", 3)), List.of(X, Y));

    private static final Operation X_CUT = cut("x", "A", 0, 4, 0, 2);
    private static final Operation X_PACK = pack("x", 4, 6);
    private static final Operation Y_CUT = cut("y", "B", 0, 5, 0, 1);
    private static final Operation Y_PACK = pack("y", 6, 7);

    @Test
    void acceptsAFeasibleScheduleInAnyOrder() {
        assertThat(check(SHOP, Y_PACK, X_CUT, X_PACK, Y_CUT)).isEmpty();
        assertThat(check(SHOP.withJobs(List.of()))).isEmpty();
    }

    @Test
    void rejectsAMissingARepeatedAndAnUnknownOperation() {
        assertOnly(check(SHOP, X_CUT, X_PACK, Y_CUT), "MISSING_OPERATION", "jobs[1]", "'y'", "'pack'", "'P'");
        assertOnly(
                check(SHOP, X_CUT, X_PACK, Y_CUT, Y_PACK, pack("y", 8, 9)),
                "REPEATED_OPERATION",
                "operations[4]",
                "at 6",
                "at 8");
        assertOnly(check(SHOP, X_CUT, X_PACK, Y_CUT, Y_PACK, pack("z", 8, 9)), "UNKNOWN_JOB", "operations[4]", "'z'");
    }

    @Test
    void rejectsAMachineThatTheJobDoesNotList() {
        Shop onlyA = SHOP.withJobs(List.of(Job.of("y", crewed("A", 3, 2))));
        assertOnly(check(onlyA, Y_CUT), "NOT_AN_OPTION", "operations[0]", "'B'", "Put it on 'A'");
        assertOnly(check(onlyA, cut("y", "A", 0, 3, 0, 2), Y_PACK), "NOT_AN_OPTION", "operations[1]", "'P'");
        assertThat(check(onlyA, cut("y", "Z", 0, 3, 0, 2)))
                .extracting(Diagnostic::code)
                .containsExactly("UNKNOWN_MACHINE", "MISSING_OPERATION");
    }

    @Test
    void rejectsAJobThatIsNotReady() {
        assertOnly(
                check(SHOP, X_CUT, pack("x", 3, 5), Y_CUT, Y_PACK), "STAGE_ORDER", "operations[1]", "at 3", "'A' at 4");
        assertOnly(
                usual(SHOP.withJobs(List.of(X.withRelease(1), Y))), "BEFORE_RELEASE", "operations[0]", "release at 1");
        assertOnly(
                check(SHOP, cut("x", "A", -1, 3, 0, 2), X_PACK, Y_CUT, Y_PACK),
                "BEFORE_RELEASE",
                "operations[0]",
                "-1");
    }

    @Test
    void rejectsAWrongLengthStageOrDemand() {
        assertOnly(check(SHOP, X_CUT, X_PACK, Y_CUT, pack("y", 6, 6)), "WRONG_LENGTH", "operations[3]", "End it at 7");
        assertOnly(
                check(SHOP, X_CUT, X_PACK, Y_CUT, new Operation("y", "pack", "P", 6, 6, -1, Map.of())),
                "WRONG_SETUP",
                "operations[3]",
                "-1");
        assertOnly(
                check(SHOP, X_CUT, X_PACK, Y_CUT, new Operation("y", "cut", "P", 6, 7, 0, Map.of())),
                "WRONG_STAGE",
                "operations[3]",
                "'pack'");
        assertOnly(
                check(SHOP, cut("x", "A", 0, 4, 0, 1), X_PACK, Y_CUT, Y_PACK),
                "WRONG_DEMANDS",
                "operations[0]",
                "crew=2");
    }

    @Test
    void rejectsTwoJobsOnOneMachine() {
        assertOnly(
                check(SHOP, X_CUT, X_PACK, Y_CUT, pack("y", 5, 6)),
                "MACHINE_OVERLAP",
                "operations[3]",
                "'x' from 4 to 6",
                "'y' from 5 to 6");
    }

    @Test
    void rejectsWorkInDowntimeButNotBesideIt() {
        assertThat(usual(withPacker(Machine.named("P").withUnavailable(List.of(new Window(7, 9), new Window(0, 4))))))
                .isEmpty();
        Machine down =
                Machine.named("P").withUnavailable(List.of(new Window(20, 30), new Window(1, 2), new Window(0, 5)));
        assertOnly(usual(withPacker(down)), "MACHINE_UNAVAILABLE", "operations[1]", "from 0 to 5");
    }

    @Test
    void rejectsUseAboveCapacity() {
        assertOnly(
                usual(withCrew(Resource.of("crew", 2))),
                "OVER_CAPACITY",
                "operations[2]",
                "3 in use",
                "'x' on 'A' holds 2",
                "'y' on 'B' holds 1");
    }

    @Test
    void withdrawalsAddUpDownToNothing() {
        Resource crew = Resource.of("crew", 4);
        assertThat(usual(withCrew(crew.withUnavailable(
                        List.of(new Withdrawal(0, 2, 1), new Withdrawal(2, 4, 1), new Withdrawal(5, 9, 7))))))
                .isEmpty();
        assertOnly(
                usual(withCrew(crew.withUnavailable(List.of(new Withdrawal(0, 3, 1), new Withdrawal(2, 4, 1))))),
                "OVER_CAPACITY",
                "operations[2]",
                "2 of its 4 available at 2");
    }

    @Test
    void aPairBeatsTheSameFamilyWhichBeatsTheStandard() {
        var rule = SetupRule.of(
                new Setup(9, 1, List.of(new Changeover("red", "red", 4), new Changeover("red", "blue", 5))), Map.of());
        assertThat(List.of(
                        rule.between("red", "red"),
                        rule.between("red", "blue"),
                        rule.between("blue", "blue"),
                        rule.between("blue", "red"),
                        rule.between(null, null)))
                .containsExactly(4L, 5L, 1L, 9L, 9L);
    }

    @Test
    void rejectsAWrongSetup() {
        Shop shop = painting(red("x", 2), red("y", 2).withFamily("blue"));
        assertThat(check(shop, paint("x", 0, 3, 1), paint("y", 3, 10, 5))).isEmpty();
        assertOnly(
                check(shop, paint("x", 0, 3, 1), paint("y", 3, 6, 1)),
                "WRONG_SETUP",
                "operations[1]",
                "setup of 5",
                "'red'",
                "'blue'",
                "at 10");
        assertOnly(
                check(SHOP, X_CUT, X_PACK, cut("y", "B", 0, 6, 1, 1), Y_PACK),
                "WRONG_SETUP",
                "operations[2]",
                "setup of 0");
    }

    @Test
    void anOperationOfNoLengthOccupiesNothingAndChangesNoFamily() {
        Shop shop = painting(red("x", 2), red("y", 0).withFamily("blue"), red("z", 2));
        assertThat(check(shop, paint("x", 0, 3, 1), paint("y", 1, 1, 0), paint("z", 3, 6, 1)))
                .isEmpty();
        assertOnly(
                check(shop, paint("x", 0, 3, 1), paint("z", 3, 6, 1), paint("y", 6, 11, 5)),
                "WRONG_SETUP",
                "operations[2]",
                "needs none");
    }

    @Test
    void rejectsADroppedOptionEvenOfNoLength() {
        Shop shop = SHOP.withJobs(List.of(Job.of("x", crewed("A", 0, 4), crewed("B", 1, 1))));
        assertOnly(check(shop, cut("x", "A", 0, 0, 0, 4)), "OVER_CAPACITY", "operations[0]", "capacity is 3");
    }

    @Test
    void fixedWorkKeepsItsPlaceAndItsSetupAndComesFirst() {
        Shop shop = painting(red("x", 2).withFixed(List.of(new FixedOperation("S", 10, 3))), red("y", 2));
        assertThat(check(shop, paint("x", 10, 15, 3), paint("y", 15, 18, 1))).isEmpty();
        assertOnly(
                check(shop, paint("x", 11, 14, 1), paint("y", 15, 18, 1)),
                "FIXED_WORK_MOVED",
                "operations[0]",
                "at 10",
                "at 11");
        assertOnly(
                check(shop, paint("x", 10, 13, 1), paint("y", 15, 18, 1)),
                "WRONG_SETUP",
                "operations[0]",
                "setup of 3");
        assertOnly(
                check(shop, paint("x", 10, 15, 3), paint("y", 0, 3, 1)),
                "BEFORE_FIXED_WORK",
                "operations[1]",
                "'x'",
                "at 15");
    }

    @Test
    void newWorkMayPrecedeFixedWorkWhereThereAreNoSetups() {
        Job late = Job.of("x", Option.of("P", 2)).withFixed(List.of(new FixedOperation("P", 4, 0)));
        assertThat(check(SHOP.withJobs(List.of(late, Job.of("y", Option.of("P", 1)))), pack("y", 0, 1), X_PACK))
                .isEmpty();
    }

    @Test
    void reportsAHundredViolationsAtMost() {
        Shop shop = SHOP.withJobs(IntStream.range(0, 500)
                .mapToObj(i -> Job.of("j" + i, Option.of("P", 1)))
                .toList());
        assertThat(check(shop)).hasSize(100);
    }

    private static void assertOnly(List<Diagnostic> found, String code, String path, String... mentions) {
        assertThat(found).singleElement().satisfies(violation -> {
            assertThat(violation.code()).isEqualTo(code);
            assertThat(violation.path()).isEqualTo(path);
            assertThat(violation.message()).contains(mentions);
        });
    }

    private static List<Diagnostic> check(Shop shop, Operation... operations) {
        return Feasibility.violations(shop, List.of(operations));
    }

    private static List<Diagnostic> usual(Shop shop) {
        return check(shop, X_CUT, X_PACK, Y_CUT, Y_PACK);
    }

    private static Shop withPacker(Machine packer) {
        return SHOP.withStages(List.of(CUT, PACK.withMachines(List.of(packer))));
    }

    private static Shop withCrew(Resource crew) {
        return SHOP.withResources(List.of(crew));
    }

    private static Shop painting(Job... jobs) {
        var booth = new Stage("paint", List.of(Machine.named("S").withInitialFamily("red")), Setup.of(5, 1));
        return Shop.of(List.of(booth), List.of(), List.of(jobs));
    }

    private static Job red(String id, long duration) {
        return Job.of(id, Option.of("S", duration)).withFamily("red");
    }

    private static Option crewed(String machine, long duration, long crew) {
        return Option.of(machine, duration).demanding("crew", crew);
    }

    private static Operation cut(String job, String machine, long start, long end, long setup, long crew) {
        return new Operation(job, "cut", machine, start, end, setup, Map.of("crew", crew));
    }

    private static Operation pack(String job, long start, long end) {
        return new Operation(job, "pack", "P", start, end, 0, Map.of());
    }

    private static Operation paint(String job, long start, long end, long setup) {
        return new Operation(job, "paint", "S", start, end, setup, Map.of());
    }
}
