package io.flowshop.tables.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.TableRequest;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads tables for the tests, against a plant that each test may change. */
record Tables(Shop plant) {
    static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    static final Tables BARE = new Tables(Shop.of(List.of(), List.of(), List.of()));
    static final Tables CREWED = new Tables(BARE.plant().withResources(List.of(Resource.of("operators", 5))));

    /** Time 0 is 06:00 on 1 March 2027 in Berlin. */
    static final Tables DATED =
            new Tables(BARE.plant().withClock(TimeUnit.MINUTES, Instant.parse("2027-03-01T05:00:00Z")));

    TableRequest read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    TableRequest read(byte[] bytes) {
        try {
            return read(bytes, null);
        } catch (TableException | IOException e) {
            throw new AssertionError(e);
        }
    }

    TableRequest read(byte[] bytes, String sheet) throws TableException, IOException {
        Map<String, Long> capacities =
                plant.resources().stream().collect(Collectors.toMap(Resource::name, Resource::capacity));
        var choices = new TableChoices(sheet, null, null, null, Glossary.NONE, capacities, null, null, BERLIN, true);
        return TableRequest.ofPlant(Request.of("orders", plant), List.of(), choices, null)
                .withJobsOf(TableFile.read("orders", new ByteArrayInputStream(bytes), null));
    }

    Shop shop(String text) {
        return read(text).request().shop();
    }

    List<String> warnings(String text) {
        return lines(read(text).warnings());
    }

    List<String> errors(String text) {
        return errors(text.getBytes(StandardCharsets.UTF_8));
    }

    List<String> errors(byte[] bytes) {
        TableException refusal = catchThrowableOfType(TableException.class, () -> read(bytes, null));
        assertThat(refusal).as("the refusal").isNotNull();
        return lines(refusal.errors());
    }

    String error(String text) {
        List<String> errors = errors(text);
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }

    static List<String> lines(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(each -> each.path() + ": " + each.message())
                .toList();
    }
}
