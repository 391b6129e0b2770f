package io.flowshop.board;

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.flowshop.model.Job;
import io.flowshop.model.Shop;
import io.flowshop.report.Answer;
import io.flowshop.report.Notices;
import io.flowshop.report.OrderLine;
import io.flowshop.report.Quantities;
import io.flowshop.report.chart.Timeline;
import io.flowshop.report.html.ChartData;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.writing.PlantTemplate;
import io.flowshop.text.Printable;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the page draws, as JSON. {@code state.js} describes the fields. */
final class BoardView {
    static final JsonMapper JSON = new JsonMapper();

    private BoardView() {}

    /** @param known the keys of the plans that the page has, which are not sent again */
    static ObjectNode of(Board.Snapshot board, Path folder, String known) {
        ObjectNode root = JSON.createObjectNode()
                .put("tick", board.tick().toString())
                .put("revision", board.revision().toString())
                .put("folder", folder.toString())
                .putPOJO("history", board.history())
                .putPOJO("trace", board.trace())
                .putPOJO("failure", board.failure());
        for (PlantTemplate template : PlantTemplate.values()) {
            root.withArrayProperty("templates")
                    .addObject()
                    .put("kind", template.kind())
                    .put("title", template.title())
                    .put("description", template.description());
        }
        Optional.ofNullable(board.inForce()).ifPresent(plan -> root.set("inForce", plan(plan, null, known)));
        Optional.ofNullable(board.proposal())
                .ifPresent(plan -> root.set("proposal", plan(plan, board.inForce(), known)));
        Optional.ofNullable(board.search())
                .ifPresent(search -> root.putObject("search")
                        .put("question", search.draft().request().question().name())
                        .put("limitMs", search.draft().request().timeLimitMs())
                        .put("elapsedMs", search.elapsedMs())
                        .putPOJO("changes", search.draft().changes()));
        Optional.ofNullable(board.reply())
                .ifPresent(reply -> root.putObject("reply")
                        .put("isCutShort", reply.isCutShort())
                        .putPOJO("asked", reply.asked())
                        .putPOJO("quotes", reply.result().quotes())
                        .putPOJO("advice", reply.result().advice()));
        Optional.ofNullable(board.upload())
                .ifPresent(upload -> root.putObject("upload")
                        .put("name", upload.name())
                        .put("isProposed", board.isOfUpload())
                        .putPOJO("choices", upload.choices())
                        .putPOJO("mistakes", board.mistakes()));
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
        Shop shop = version.book().read().request().shop();
        var quantities = new Quantities(answer, null);
        ObjectNode chart = ChartData.of(answer, Timeline.of(answer), OrderLine.of(answer), quantities);
        // The board shows now from the start, and keeps it when all work is done.
        node.set("chart", chart.put("now", version.logbook().now()));
        version.book().title(Heading.QUANTITY).ifPresent(title -> node.put("quantityLabel", Printable.of(title)));
        return node.put("name", answer.result().requestId())
                .put("zone", version.book().clock().zoneName())
                .put("isSequel", isSequel)
                .put("objective", version.book().read().request().objective().name())
                .putPOJO("breaches", answer.result().scheduleOrThrow().breaches())
                .putPOJO("changes", version.changes())
                .putPOJO("products", version.book().products())
                .putPOJO("orders", shop.jobs().stream().map(Job::id).toList())
                .putPOJO("notices", Notices.of(answer, quantities))
                .putPOJO("notes", Notices.otherWarnings(answer.result()));
    }
}
