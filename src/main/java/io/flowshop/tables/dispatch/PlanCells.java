package io.flowshop.tables.dispatch;

import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.report.Answer;
import io.flowshop.report.Quantities;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.values.TextGuard;
import io.flowshop.text.ClockTimes;
import io.flowshop.text.Printable;
import io.flowshop.text.Wording;
import io.flowshop.validation.Limits;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells the names and times of one plan, for a workbook or for a CSV file. */
final class PlanCells {
    /** Spreadsheets disagree about the days before this one. */
    private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

    private static final DateTimeFormatter WEEKDAY_AND_TIME = DateTimeFormatter.ofPattern("EEE HH:mm", Locale.ENGLISH);
    private static final int PAUSES_LISTED = 20;

    private final Answer answer;
    private final Quantities quantities;
    private final boolean inWorkbook;
    private final SavedNames jobs;
    private final SavedNames machines;
    private final SavedNames variants;
    private final String request;

    /** Takes an answer that has a schedule, and a zone that is null for the request's own. */
    PlanCells(Answer answer, @Nullable ZoneId zone, boolean inWorkbook) {
        this.answer = answer;
        this.inWorkbook = inWorkbook;
        quantities = new Quantities(answer, zone);
        Stream<String> ofShop = Stream.ofNullable(answer.request()).flatMap(own -> SavedNames.machines(own.shop()));
        jobs = names(answer.jobs().stream().map(Job::id), Operation::job);
        machines = names(ofShop, Operation::machine);
        variants = names(SavedNames.variants(answer.jobs()), Operation::variant);
        String id = answer.result().requestId();
        request = name(new SavedNames(Stream.of(id)).of(id));
    }

    private SavedNames names(Stream<String> ofRequest, Function<Operation, @Nullable String> ofOperation) {
        return new SavedNames(
                Stream.concat(ofRequest, operations().stream().map(ofOperation).filter(Objects::nonNull)));
    }

    static boolean hasPlanInForce(Answer answer) {
        return answer.jobs().stream().anyMatch(job -> !job.planned().isEmpty());
    }

    /** Keeps a spreadsheet from running or converting a text of a CSV file. */
    static String guarded(String text) {
        return TextGuard.on(Printable.of(text));
    }

    Answer answer() {
        return answer;
    }

    List<Operation> operations() {
        return answer.result().scheduleOrThrow().operations();
    }

    Quantities quantities() {
        return quantities;
    }

    String request() {
        return request;
    }

    String job(String id) {
        return name(jobs.of(id));
    }

    String machine(String machine) {
        return name(machines.of(machine));
    }

    String variant(String variant) {
        return name(variants.of(variant));
    }

    /** In a workbook, it is guarded only if it would be read back as something else, as one that starts with an apostrophe may. */
    String name(String name) {
        if (!inWorkbook) {
            return guarded(name);
        }
        Cell cell = Cell.of(name);
        return cell.fault() == null && cell.unguarded().equals(name) ? name : TextGuard.on(name);
    }

    /** A date cell has no offset, so the hour that comes twice is text, as is any other time that it cannot hold. */
    Object time(long time) {
        ClockTimes clock = quantities.clock().orElse(null);
        ZonedDateTime moment = clock == null ? null : clock.at(time).orElse(null);
        if (clock == null || moment == null) {
            return time <= Limits.MAX_TIME ? time : Long.toString(time);
        }
        LocalDateTime local = moment.toLocalDateTime();
        boolean fits = inWorkbook
                && local.equals(local.withNano(0))
                && !local.toLocalDate().isBefore(FIRST_DAY)
                && clock.zone().getRules().getValidOffsets(local).size() == 1;
        return fits ? local : clock.stamp(time);
    }

    /** When the plan begins. */
    Object asOf() {
        return answer.request() == null ? "" : time(answer.request().shop().now());
    }

    String zone() {
        return quantities.clock().map(ClockTimes::zoneName).orElse("");
    }

    String pauses(Operation operation) {
        int more = operation.pauses().size() - PAUSES_LISTED;
        Stream<String> listed = operation.pauses().stream()
                .limit(PAUSES_LISTED)
                .map(pause -> inText(pause.start()) + " to " + inText(pause.end()));
        return listed.collect(Collectors.joining(", ")) + (more > 0 ? " and " + Wording.number(more) + " more" : "");
    }

    private String inText(long time) {
        Optional<ZonedDateTime> moment = quantities.clock().flatMap(clock -> clock.at(time));
        return inWorkbook && moment.isPresent()
                ? WEEKDAY_AND_TIME.format(moment.get())
                : time(time).toString();
    }
}
