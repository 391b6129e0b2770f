package io.flowshop.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.Progress;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ProcessValidationTest {
    private static final Option BAKE = Option.of("Oven", 5);
    private static final Resource MOULD = Resource.of("mould", 1).withMounting(3L);

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments(
                        request(BAKE.withWaitTime(4).withMaxWait(3L)),
                        "OUT_OF_RANGE",
                        "jobs[0].options[0].maxWait",
                        "must wait 4"),
                arguments(request(BAKE.withMaxWait(-1L)), "OUT_OF_RANGE", "jobs[0].options[0].maxWait", "is -1"),
                arguments(request(BAKE.withPortions(0)), "OUT_OF_RANGE", "jobs[0].options[0].portions", "1 to 1,000"),
                arguments(
                        request(BAKE.withPortions(1_001)), "OUT_OF_RANGE", "jobs[0].options[0].portions", "1 to 1,000"),
                arguments(request(BAKE.withSize(-1)), "OUT_OF_RANGE", "jobs[0].options[0].size", "is -1"),
                arguments(
                        request(BAKE.withSize(12)),
                        "SIZE_EXCEEDS_CAPACITY",
                        "jobs[0].options[0].size",
                        "12, but a load there holds 10"),
                arguments(request(BAKE.withVariant("")), "EMPTY_NAME", "jobs[0].options[0].variant", "variant"),
                arguments(
                        request(BAKE.withVariant("hot"), BAKE.withVariant("hot")),
                        "DUPLICATE_OPTION",
                        "jobs[0].options[1].machine",
                        "variant 'hot'"),
                arguments(
                        request(0, MOULD, Job.of("j", BAKE)),
                        "OUT_OF_RANGE",
                        "stages[0].machines[0].loadCapacity",
                        "is 0"),
                arguments(
                        request(10, MOULD.withCapacity(2), Job.of("j", BAKE)),
                        "OUT_OF_RANGE",
                        "resources[0].mounting",
                        "each copy"),
                arguments(
                        request(10, MOULD.withMounting(-1L), Job.of("j", BAKE)),
                        "OUT_OF_RANGE",
                        "resources[0].mounting",
                        "is -1"),
                arguments(
                        request(BAKE).withObjective(Objective.HOLDING_TIME), "ONLY_BREAKS_TIES", "objective", "thenBy"),
                arguments(request(BAKE).withMargin(-1), "OUT_OF_RANGE", "margin", "is -1"),
                arguments(request(BAKE).withInterimEveryMs(499L), "OUT_OF_RANGE", "interimEveryMs", "from 500"));
    }

    @ParameterizedTest(name = "{2}: {3}")
    @MethodSource("mistakes")
    void namesTheItemAndTheValue(Request request, String code, String path, String words) {
        assertThat(validate(request).errors())
                .singleElement()
                .returns(code, Diagnostic::code)
                .returns(path, Diagnostic::path)
                .asString()
                .contains(words);
    }

    @Test
    void aVariantThatIsTooLargeIsDroppedEvenUnderAPin() {
        Option packed = BAKE.withVariant("packed").withSize(10);
        Job job = Job.of("j", BAKE.withSize(12), packed).withPinned(List.of(new Pin("Oven", null, null)));
        Findings findings = validate(request(10, MOULD, job));

        assertThat(findings.errors()).isEmpty();
        assertThat(findings.warnings()).extracting(Diagnostic::code).containsExactly("OPTION_DROPPED");
        assertThat(findings.request().shop().jobs().get(0).options()).containsExactly(packed);
    }

    @Test
    void fixedWorkCountsAsPinned() {
        Findings findings =
                validate(request(10, MOULD, Job.of("j", BAKE).withFixed(List.of(new FixedOperation("Oven", 7, 0)))));

        assertThat(findings.warnings()).extracting(Diagnostic::code).containsExactly("FIXED_AS_PINNED");
        assertThat(findings.request().shop().jobs().get(0))
                .returns(List.of(), Job::fixed)
                .returns(List.of(new Pin("Oven", 7L, null)), Job::pinned);
    }

    @Test
    void aWholeLoadGoesOnRunningEachByItsVariant() {
        List<Progress> running =
                List.of(Progress.of(Progress.State.RUNNING, null, "Oven").withVariant("slow"));
        Job one = Job.of("one", BAKE, BAKE.withVariant("slow").withDuration(9)).withProgress(running);
        Job other = Job.of("other", BAKE).withProgress(running);
        Findings findings = validate(request(1, MOULD, one, other));

        assertThat(findings.warnings()).isEmpty();
        assertThat(List.of(one, other))
                .map(job -> findings.plant().floor().fact(job, 0).left())
                .containsExactly(9L, 5L);
    }

    private static Request request(Option... options) {
        return request(10, MOULD, Job.of("j", options));
    }

    private static Request request(long loadCapacity, Resource tool, Job... jobs) {
        var stage = new Stage("baking", List.of(Machine.named("Oven").withLoadCapacity(loadCapacity)), null);
        return Request.of("r", Shop.of(List.of(stage), List.of(tool), List.of(jobs)));
    }

    private static Findings validate(Request request) {
        return RequestValidator.validate(request, Duration.ZERO);
    }
}
