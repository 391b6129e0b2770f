package io.flowshop.board;

import com.fasterxml.jackson.databind.JsonNode;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Pin;
import io.flowshop.model.Question;
import io.flowshop.model.Schedule;
import io.flowshop.planning.Planner;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.replan.Logbook;
import io.flowshop.replan.News;
import io.flowshop.tables.dispatch.GivenSchedule;
import io.flowshop.tables.editing.PlantBook;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.TextGuard;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.text.Printable;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns what the page asks for into the next request. Orders and downtime are changed in the plant's workbook, and pins and
 * progress go into the plan's logbook, as if they had been filled in on its dispatch list. {@code edits.js} and {@code floor.js} have the fields.
 * What cannot be done is refused with an {@link IllegalArgumentException} or a {@link TableException}.
 */
final class Edit {
    /** A repair is to feel immediate. A large plant gets longer, and shows interim plans. */
    private static final Duration REPAIR = Duration.ofMillis(300);

    private static final Duration REPAIR_PER_OPERATION = Duration.ofNanos(300_000);
    private static final Duration QUOTE = Duration.ofSeconds(2);
    private static final Duration ADVICE = Duration.ofSeconds(15);
    private static final int LONGEST_TITLE = 300;
    private static final Set<Heading> OF_ORDERS = EnumSet.of(
            Heading.PRODUCT, Heading.QUANTITY, Heading.FAMILY, Heading.DUE, Heading.DEADLINE, Heading.PRIORITY);

    private final Version base;
    private final List<String> changes;
    private final JsonNode fields;
    private final Plant plant;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private PlantBook book;
    private Logbook logbook;
    private List<Operation> operations;
    private News news = News.NONE;
    private long now;

    /** @param earlier the changes of a proposal that this one adds to */
    Edit(Version base, List<String> earlier, JsonNode fields) {
        this.base = base;
        this.fields = fields;
        changes = Stream.concat(earlier.stream(), Stream.of(Wording.printable(text("title"), LONGEST_TITLE)))
                .toList();
        book = base.book();
        logbook = base.logbook();
        operations = base.operations();
        now = logbook.now();
        plant = Plant.of(book.read().request().shop());
    }

    /** @param quoted the plan behind the last quote, if one is on show */
    Draft draft(@Nullable Schedule quoted) throws IOException, TableException {
        switch (text("kind")) {
            case "pin" -> pin(true);
            case "unpin" -> pin(false);
            case "order" -> book = book.withOrder(job(text("job")), cells());
            case "add" -> {
                addOrder();
                operations = quoted != null && fields.path("asQuoted").asBoolean() ? quoted.operations() : operations;
            }
            case "cancel" -> {
                book = book.withoutOrder(job(text("job")));
                logbook = Version.ofOrdersIn(book, logbook);
            }
            case "now" -> now = time("time");
            case "progress" -> progress();
            case "downtime" -> addDowntime();
            case "back" -> book = book.withDowntimeOver(text("name"), time("time"));
            case "search" -> {
                book = text("objective").isEmpty() ? book : book.withObjective(text("objective"));
                return sequel().lasting(
                                Duration.ofSeconds(fields.path("seconds").asLong()));
            }
            case "quote" -> {
                return quote();
            }
            case "advice" -> {
                Draft draft = sequel();
                return draft.asking(draft.request().withQuestion(Question.ADVISE))
                        .lasting(ADVICE.plus(repair().multipliedBy(10)));
            }
            default -> throw new IllegalArgumentException("The board has no such change. Reload the page.");
        }
        return sequel().lasting(fields.path("isHard").asBoolean() ? QUOTE.plus(repair()) : repair());
    }

    /** Takes what has been filled in on a dispatch list, whichever plan that was printed from. */
    Draft ofList(TableFile list) throws TableException {
        read(list);
        if (news.equals(News.NONE)) {
            String empty =
                    "Nothing has been filled in. Give a Status, an Actual start or end, a Quantity completed or a Pin.";
            throw new TableException(
                    warnings.isEmpty() ? List.of(Code.MISSING_FIELD.at(list.source(), empty)) : warnings);
        }
        return sequel().lasting(repair());
    }

    static WrittenTime written(String text) {
        try {
            return WrittenTime.parse(text, null).orElseThrow(() -> new BadValue("is not a date with a time."));
        } catch (BadValue bad) {
            throw new IllegalArgumentException(Wording.quote(text) + " " + bad.getMessage(), bad);
        }
    }

    private Duration repair() {
        Duration bySize = REPAIR_PER_OPERATION.multipliedBy(operations.size());
        return bySize.compareTo(REPAIR) > 0 ? bySize : REPAIR;
    }

    /** Only when time passes can work have followed the plan. */
    private Draft sequel() {
        boolean assumes = now > logbook.now() && fields.path("assumes").asBoolean(true);
        CurrentPlan.Sequel sequel = Version.plan(book, logbook, operations, news)
                .at(now, !fields.path("afresh").asBoolean(), assumes, book.clock()::format);
        warnings.addAll(book.read().warnings());
        return Draft.of(changes, base.upload(), book, sequel, warnings);
    }

    private void pin(boolean isSet) {
        var pins = new LinkedHashMap<News.At, Optional<Pin>>();
        for (JsonNode operation : fields.path("operations")) {
            Route route = plant.route(job(operation.path("job").asText()));
            Integer step = operation.has("step") ? operation.path("step").asInt() : null;
            String from = machine(operation.path("machine").asText());
            String to = isSet ? machine(text("machine")) : from;
            int index = route.indexOf(from, step);
            if (index == Route.NONE) {
                throw new IllegalArgumentException("The order has no such step.");
            }
            if (isSet && route.option(index, to) == null) {
                throw new IllegalArgumentException("As the plant stands, " + route.whyNotOn(index, to));
            }
            var pin = new Pin(to, text("time").isEmpty() ? null : Math.max(now, time("time")), step);
            pins.put(new News.At(route.job().id(), index), isSet ? Optional.of(pin) : Optional.empty());
        }
        news = new News(List.of(), Set.of(), pins);
    }

    private void addOrder() throws IOException, TableException {
        book = book.withNewOrder(text("job"), text("like").isEmpty() ? null : job(text("like")), cells());
    }

    private void addDowntime() throws IOException, TableException {
        book = book.withDowntime(Map.of(
                Heading.MACHINE, Cell.of(TextGuard.on(text("name"))),
                Heading.FROM, Cell.of(text("from")),
                Heading.TO, Cell.of(text("to")),
                Heading.PEOPLE, Cell.of(text("people"))));
    }

    private Draft quote() throws IOException, TableException {
        Draft asItIs = sequel();
        addOrder();
        List<Job> added = book.read().request().shop().jobs().stream()
                .filter(job -> plant.indexOfJob(job.id()) == Route.NONE)
                .toList();
        return asItIs.asking(Planner.enquiry(asItIs.request(), added)).lasting(QUOTE.plus(repair()));
    }

    /** The report is read as a list with a row for each operation, and so by the same rules. */
    private void progress() throws IOException, TableException {
        var list = new StringBuilder(
                "job,step,machine,start,end,status,actual start,actual end,quantity completed,remaining,variant,row key\n");
        for (JsonNode operation : fields.path("operations")) {
            list.append(Stream.of(
                            TextGuard.on(job(operation.path("job").asText())),
                            operation.path("step").asText(),
                            TextGuard.on(machine(text("machine"))),
                            "0",
                            "0",
                            text("status"),
                            text("start"),
                            text("end"),
                            text("pieces"),
                            text("remaining"),
                            TextGuard.on(operation.path("variant").asText()),
                            "")
                    .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                    .collect(Collectors.joining(",", "", "\n")));
        }
        read(TableFile.read("", new ByteArrayInputStream(list.toString().getBytes(StandardCharsets.UTF_8)), null));
        if (!warnings.isEmpty()) {
            throw new IllegalArgumentException(warnings.get(0).message().replaceFirst("^The row is", "The report is"));
        }
        now = text("time").isEmpty() ? now : Math.max(now, time("time"));
    }

    private void read(TableFile list) throws TableException {
        GivenSchedule given = GivenSchedule.read(
                list, book.settings(), List.of(), book.clock().zone());
        news = given.plan().ofList();
        warnings.addAll(given.warnings());
        now = Math.max(now, news.latestTime());
    }

    private Map<Heading, Cell> cells() {
        var cells = new EnumMap<Heading, Cell>(Heading.class);
        for (Heading heading : OF_ORDERS) {
            JsonNode value = fields.path("cells").path(heading.word());
            if (value.isNumber()) {
                BigDecimal number = value.decimalValue().stripTrailingZeros();
                cells.put(heading, new Cell(number.toPlainString(), number, null, null));
            } else if (value.isTextual()) {
                cells.put(heading, Cell.of(value.asText()));
            }
        }
        return cells;
    }

    private String job(String printed) {
        return named("order", printed, plant.shop().jobs().stream().map(Job::id));
    }

    private String machine(String printed) {
        return named("machine", printed, plant.stations().keySet().stream());
    }

    /** The page knows names as they are printed. */
    private static String named(String kind, String printed, Stream<String> names) {
        return names.filter(name -> Printable.of(name).equals(printed))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("There is no " + kind + " " + Wording.quote(printed) + "."));
    }

    private long time(String field) {
        try {
            return book.clock().floor(written(text(field)).in(book.clock().zone()));
        } catch (BadValue bad) {
            throw new IllegalArgumentException(Wording.quote(text(field)) + " " + bad.getMessage(), bad);
        }
    }

    private String text(String field) {
        return fields.path(field).asText();
    }
}
