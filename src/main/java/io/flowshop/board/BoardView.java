package io.flowshop.board;

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Request;
import io.flowshop.report.Answer;
import io.flowshop.report.Notices;
import io.flowshop.report.Quantities;
import io.flowshop.report.chart.Timeline;
import io.flowshop.report.html.ChartData;
import io.flowshop.tables.editing.PlantBook;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.writing.PlantTemplate;
import io.flowshop.text.Printable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A board at one moment, for the page to draw. {@code state.js} describes the JSON.
 *
 * @param tick differs after anything has happened
 * @param revision differs after a page has asked for anything
 * @param proposal during a search, its best plan so far if it has one
 * @param mistakes those of the upload
 * @param failure why the last search came to nothing
 */
record BoardView(
        UUID tick,
        UUID revision,
        BoardFolder.Index history,
        @Nullable Version inForce,
        @Nullable Version proposal,
        Board.@Nullable Search search,
        List<Board.Point> trace,
        Board.@Nullable Reply reply,
        @Nullable Upload upload,
        boolean isOfUpload,
        List<Diagnostic> mistakes,
        List<Diagnostic> failure) {
    static final JsonMapper JSON = new JsonMapper();

    /** @param known the keys of the plans that the page has, which are not sent again */
    ObjectNode json(Path folder, String known) {
        ObjectNode root = JSON.createObjectNode()
                .put("tick", tick.toString())
                .put("revision", revision.toString())
                .put("folder", folder.toString())
                .putPOJO("history", history)
                .putPOJO("trace", trace)
                .putPOJO("failure", failure);
        ArrayNode templates = root.putArray("templates");
        for (PlantTemplate each : PlantTemplate.values()) {
            templates
                    .addObject()
                    .put("kind", each.kind())
                    .put("title", each.title())
                    .put("description", each.description());
        }
        Optional.ofNullable(inForce).ifPresent(plan -> root.set("inForce", plan(plan, null, known)));
        Optional.ofNullable(proposal).ifPresent(plan -> root.set("proposal", plan(plan, inForce, known)));
        if (search != null) {
            root.putObject("search")
                    .put("question", search.draft().request().question().name())
                    .put("limitMs", search.draft().request().timeLimitMs())
                    .put("elapsedMs", search.elapsedMs())
                    .putPOJO("changes", search.draft().changes());
        }
        if (reply != null) {
            root.putObject("reply")
                    .put("isCutShort", reply.isCutShort())
                    .putPOJO("asked", reply.asked())
                    .putPOJO("quotes", reply.result().quotes())
                    .putPOJO("advice", reply.result().advice());
        }
        if (upload != null) {
            root.putObject("upload")
                    .put("name", upload.name())
                    .put("isProposed", isOfUpload)
                    .putPOJO("choices", upload.choices())
                    .putPOJO("mistakes", mistakes);
        }
        return root;
    }

    private static ObjectNode plan(Version version, @Nullable Version inForce, String known) {
        boolean isSequel = inForce != null && version.isSequelOf(inForce);
        String key = version.id() + (isSequel ? "-after" : "-alone");
        ObjectNode node = JSON.createObjectNode().put("key", key);
        if (known.contains(key)) {
            return node;
        }
        Answer answer = version.answer(inForce);
        PlantBook book = version.book();
        Request plant = book.read().request();
        var quantities = new Quantities(answer, null);
        // The board shows now from the start, and keeps it when all work is done.
        var chart = new ChartData(
                answer, Timeline.of(answer), quantities, version.logbook().now());
        node.putRawValue("chart", new RawValue(chart.json()));
        book.title(Heading.QUANTITY).ifPresent(title -> node.put("quantityLabel", Printable.of(title)));
        return node.put("name", answer.result().requestId())
                .put("zone", book.clock().zoneName())
                .put("isSequel", isSequel)
                .put("objective", plant.objective().name())
                .putPOJO("breaches", answer.schedule().breaches())
                .putPOJO("changes", version.changes())
                .putPOJO("products", book.products())
                .putPOJO("orders", plant.shop().jobs().stream().map(Job::id).toList())
                .putPOJO("notices", Notices.of(answer, quantities))
                .putPOJO("notes", Notices.otherWarnings(answer.result()));
    }
}
