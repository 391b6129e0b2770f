package io.flowshop.wire;

import static io.flowshop.wire.AvroLibrary.REQUEST;
import static io.flowshop.wire.AvroLibrary.container;
import static io.flowshop.wire.AvroLibrary.edited;
import static io.flowshop.wire.AvroLibrary.sampleAs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.flowshop.avro.ScheduleResult;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Status;
import io.flowshop.wire.framing.Framing;
import io.flowshop.wire.framing.Headers;
import java.io.IOException;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.Test;

/** Writers whose schema is older or newer than ours. */
class EvolutionTest {
    private final Wire wire = new Wire(null);

    private Reading read(GenericRecord record) throws IOException {
        return wire.readRequest(container("null", record, 1), Headers.NONE);
    }

    @Test
    void anOlderWriterGetsTheDefaultsWhateverItsOrderAndWidths() throws IOException {
        String schema = """
                {"type": "record", "name": "ScheduleRequest", "fields": [
                  {"name": "jobs", "type": {"type": "array", "items": {"type": "record", "name": "J", "fields": [
                    {"name": "options", "type": {"type": "array", "items": {"type": "record", "name": "O", "fields": [
                      {"name": "duration", "type": "int"}, {"name": "machine", "type": "bytes"}]}}},
                    {"name": "id", "type": ["string", "null"]}]}}},
                  {"name": "stages", "type": {"type": "array", "items": {"type": "record", "name": "S", "fields": [
                    {"name": "name", "type": "string"},
                    {"name": "machines", "type": {"type": "array", "items": {"type": "record", "name": "M", "fields": [
                      {"name": "name", "type": "string"}]}}}]}}},
                  {"name": "requestId", "type": "string"}]}""";
        byte[] datum = {2, 2, 60, 2, 'M', 0, 0, 2, 'j', 0, 2, 2, 's', 2, 2, 'M', 0, 0, 2, 'r'};
        Shop shop = Shop.of(List.of(Stage.of("s", "M")), List.of(), List.of(Job.of("j", Option.of("M", 30))));

        assertThat(wire.readRequest(container(schema, datum), Headers.NONE))
                .isEqualTo(Samples.parsed(Request.of("r", shop)));
    }

    @Test
    void aNewerWritersFieldsAreSkippedAndNamedOnce() throws IOException {
        Schema newer = edited(REQUEST, tree -> {
            var optionFields = (ArrayNode) tree.at("/fields/3/type/items/fields/1/type/items/fields");
            optionFields
                    .insertObject(1)
                    .put("name", "cost")
                    .put("type", "double")
                    .put("default", 1.5);
            var tags = tree.withArray("fields").insertObject(2).put("name", "tags");
            tags.putObject("type").put("type", "map").put("values", "boolean");
            tags.putObject("default").put("urgent", true);
        });

        var parsed = (Reading.Parsed) read(sampleAs(newer));

        assertThat(parsed.request()).isEqualTo(Samples.REQUEST);
        assertThat(parsed.warnings())
                .extracting(Diagnostic::code, Diagnostic::path)
                .containsExactly(tuple("FIELD_IGNORED", "tags"), tuple("FIELD_IGNORED", "jobs[0].options[0].cost"));
    }

    @Test
    void aNewerAlgorithmIsRejectedOnlyWhenItIsAskedFor() throws IOException {
        Schema newer = edited(REQUEST, tree -> ((ArrayNode) tree.at("/fields/4/type/symbols")).insert(0, "GENETIC"));
        GenericRecord record = sampleAs(newer);
        assertThat(read(record)).isEqualTo(Samples.PARSED);

        record.put(
                "algorithm",
                new GenericData.EnumSymbol(newer.getField("algorithm").schema(), "GENETIC"));
        assertThat(read(record).toString()).contains("Invalid", "line-3/week-52", "UNKNOWN_SYMBOL", "'GENETIC'");
    }

    @Test
    void aWriterWithoutARequiredFieldIsRejected() throws IOException {
        Schema jobless = edited(REQUEST, tree -> tree.withArray("fields").remove(3));

        assertThat(read(sampleAs(jobless)).toString()).contains("Invalid", "MISSING_FIELD", "'jobs'");
    }

    @Test
    void aNewerStatusReadsAsFailed() throws IOException {
        Schema ours = ScheduleResult.getClassSchema();
        Schema newer = edited(ours, tree -> ((ArrayNode) tree.at("/fields/2/type/symbols")).add("POSTPONED"));
        GenericRecord record = AvroLibrary.read(wire.write(Samples.RESULT, 1, Framing.AVRO_RAW, ""), ours, newer);
        record.put("status", new GenericData.EnumSymbol(newer.getField("status").schema(), "POSTPONED"));

        assertThat(wire.readResult(container("null", record, 1), Headers.NONE).status())
                .isEqualTo(Status.FAILED);
    }
}
