package io.flowshop.board;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Pin;
import io.flowshop.model.Request;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.replan.Logbook;
import io.flowshop.replan.News;
import io.flowshop.tables.TableRequest;
import io.flowshop.tables.editing.PlantBook;
import io.flowshop.tables.editing.PlantCopy;
import io.flowshop.tables.files.Sheet;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Folding;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.DateOrder;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import io.flowshop.validation.Limits;
import io.flowshop.validation.RequestValidator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A planner's file, and what they have said of how to read it.
 *
 * @param choices as the page's form has them
 */
@SuppressWarnings("ArrayRecordComponent") // Uploads are compared by their digests.
record Upload(String name, byte[] content, JsonNode choices) {
    /** For a first plan, unless the workbook sets a limit. */
    private static final Duration FIRST_SEARCH = Duration.ofSeconds(10);

    private static final LocalTime MORNING = LocalTime.of(6, 0);
    private static final int MOST_NAMES = 200;

    /**
     * A name that means nothing to Flowshop.
     *
     * @param heading empty for the sheet's own name
     */
    record Unknown(String sheet, String heading, String example) {}

    /** Reads one byte past the limit, which is then refused as on the command line. */
    static Upload of(String name, InputStream in) throws IOException {
        return new Upload(
                Wording.printable(name, MOST_NAMES),
                in.readNBytes(Limits.MAX_REQUEST_BYTES + 1),
                JsonNodeFactory.instance.objectNode());
    }

    String digest() {
        return UUID.nameUUIDFromBytes(content).toString();
    }

    TableFile file() throws IOException, TableException {
        if (name.matches("(?i).*\\.(json|avro)")) {
            throw new TableException(
                    Code.BAD_HEADER,
                    name,
                    "The board reads no JSON or Avro. Give the plant as a workbook (.xlsx) or a table (.csv).");
        }
        return TableFile.read(name, new ByteArrayInputStream(content), choice("encoding", Charset::forName));
    }

    /**
     * A file of the plant in force, or of orders for it, carries its plan on, unless the choices say {@code afresh}. Any other gets
     * a first plan, which without a start begins on the morning after {@code now}.
     */
    Draft draft(ZonedDateTime now, @Nullable Version inForce) throws IOException, TableException {
        var tomorrow = new WrittenTime(now.toLocalDate().plusDays(1), MORNING, null);
        TableChoices reading = tableChoices(now.getZone());
        TableFile file = file();
        if (inForce == null) {
            return firstPlan(PlantCopy.of(file, reading, tomorrow));
        }
        PlantBook plant = inForce.book();
        boolean isAfresh = choices.has("afresh");
        file = isAfresh ? file : file.with(file.glossary().or(plant.glossary()));
        PlantCopy copy = PlantCopy.ofOrders(file, reading, plant).orElse(null);
        if (copy == null) {
            copy = PlantCopy.of(file, reading, tomorrow);
            if (isAfresh || !copy.book().isLike(plant)) {
                return firstPlan(copy);
            }
            copy = PlantCopy.of(file, reading, Edit.written(plant.clock().format(0)));
        }
        return isAfresh ? firstPlan(copy) : firstPlan(copy).after(inForce, "Update the plan from " + name);
    }

    private Draft firstPlan(PlantCopy copy) throws TableException {
        TableRequest read = copy.book().read().withFloor();
        Request request = read.request();
        List<Diagnostic> errors = RequestValidator.validate(request, Limits.DEFAULT_MAX_TIME_LIMIT)
                .errors();
        if (!errors.isEmpty()) {
            throw new TableException(
                    Folding.of(errors.stream().map(read.locator()).toList()));
        }
        var pins = new LinkedHashMap<News.At, Optional<Pin>>();
        for (Route route : Plant.of(request.shop()).routes()) {
            for (Pin pin : route.job().pinned()) {
                pins.put(new News.At(route.job().id(), route.indexOf(pin.machine(), pin.step())), Optional.of(pin));
            }
        }
        var news = new News(Logbook.of(request.shop()).news().progress(), Set.of(), pins);
        var logbook = new Logbook(request.shop().now(), news, List.of(), List.of());
        return new Draft(List.of("Plan " + name), digest(), copy.book(), logbook, request, copy.warnings())
                .lasting(request.timeLimitMs() == null ? FIRST_SEARCH : Duration.ofMillis(request.timeLimitMs()));
    }

    /** The sheets' names, and the words of each sheet's fullest row near the top that are none of our headings. */
    List<Unknown> unknownNames() throws IOException {
        var unknown = new ArrayList<Unknown>();
        try {
            List<Sheet> sheets = file().sheets();
            for (Sheet sheet : sheets) {
                if (sheets.size() > 1) {
                    unknown.add(new Unknown(sheet.name(), "", ""));
                }
                addUnknownHeadings(sheet, unknown);
            }
        } catch (TableException unreadable) {
            return List.of();
        }
        return unknown.stream().limit(MOST_NAMES).toList();
    }

    private static void addUnknownHeadings(Sheet sheet, List<Unknown> unknown) throws TableException {
        List<Row> top = sheet.top();
        int header = top.isEmpty() ? 0 : top.indexOf(Collections.max(top, Comparator.comparingLong(Upload::words)));
        for (int column = 0; header + 1 < top.size() && column < top.get(header).width(); column++) {
            String heading = top.get(header).cell(column).text();
            String key = Heading.key(sheet.glossary().meaning(heading));
            if (!key.isEmpty() && Stream.of(Heading.values()).allMatch(ours -> ours.fit(key) == Heading.Fit.NONE)) {
                unknown.add(new Unknown(
                        sheet.name(), heading, top.get(header + 1).cell(column).text()));
            }
        }
    }

    private static long words(Row row) {
        return row.cells().stream()
                .filter(cell -> !cell.isEmpty() && !cell.looksNumeric())
                .count();
    }

    private TableChoices tableChoices(ZoneId zone) {
        return new TableChoices(
                choice("sheet", sheet -> sheet),
                choice("encoding", Charset::forName),
                choice("dateOrder", DateOrder::valueOf),
                choice("columns", TableChoices.BareColumns::valueOf),
                Glossary.of(table("headings", JsonNode::asText)),
                table("crews", JsonNode::asLong),
                null,
                choice("start", Edit::written),
                zone,
                /* zoneChosen= */ true);
    }

    private <T> Map<String, T> table(String field, Function<JsonNode, T> reading) {
        var table = new LinkedHashMap<String, T>();
        choices.path(field).properties().forEach(each -> table.put(each.getKey(), reading.apply(each.getValue())));
        return table;
    }

    private <T> @Nullable T choice(String field, Function<String, T> reading) {
        String text = choices.path(field).asText();
        return text.isEmpty() ? null : reading.apply(text);
    }
}
