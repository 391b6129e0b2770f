package io.flowshop.report.html;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.flowshop.calendar.Level;
import io.flowshop.model.Bottleneck;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Window;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.report.Answer;
import io.flowshop.report.CauseText;
import io.flowshop.report.OrderLine;
import io.flowshop.report.Proof;
import io.flowshop.report.Quantities;
import io.flowshop.report.WorkStates;
import io.flowshop.report.WorkStates.Finished;
import io.flowshop.report.chart.Bar;
import io.flowshop.report.chart.JobLabels;
import io.flowshop.report.chart.MachineRow;
import io.flowshop.report.chart.ResourceRow;
import io.flowshop.report.chart.TimeAxis;
import io.flowshop.report.chart.Timeline;
import io.flowshop.text.ClockTimes;
import io.flowshop.text.Printable;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the script draws. {@code schedule.js} describes the fields. */
public final class ChartData {
    /** A field that is put as null is left out. */
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(JsonNodeFeature.WRITE_NULL_PROPERTIES)
            .build();

    /** Of each machine's finished work: enough to see where its list picks up. */
    private static final int DONE_LISTED = 3;

    private final ObjectNode root = JSON.createObjectNode();
    private final Map<String, Integer> jobIndexes = new LinkedHashMap<>();
    private final Map<List<Window>, Integer> closedIndexes = new LinkedHashMap<>();
    private final Map<List<String>, Integer> choiceIndexes = new LinkedHashMap<>();
    private final Map<Operation, ArrayNode> toolsOf = new HashMap<>();
    private final Plant plant;

    /** @param now where the chart marks the present, if anywhere */
    public ChartData(Answer answer, Timeline timeline, Quantities quantities, @Nullable Long now) {
        plant = Plant.of(answer.shop());
        TimeAxis axis = timeline.axis();
        ArrayNode lanes = root.putArray("lanes");
        root.put("start", axis.start())
                .put("end", axis.end())
                .put("foldedLength", axis.foldedLength())
                .put("unit", quantities.unit());
        addSpans(root.putArray("folds"), axis.folds());
        root.put("now", now);
        quantities.clock().ifPresent(clock -> addClock(clock, axis.end()));
        addBound(answer);
        addTools(timeline.tools());
        Map<String, List<Finished>> finished = new WorkStates(plant).finished();
        timeline.machines()
                .forEach(row -> addLane(lanes.addObject(), row, finished.getOrDefault(row.machine(), List.of())));
        root.putPOJO("choices", choiceIndexes.keySet()).put("asOf", quantities.time(timeline.present()));
        ArrayNode closedTimes = root.putArray("closedTimes");
        closedIndexes.keySet().forEach(closed -> addSpans(closedTimes.addArray(), closed));
        ArrayNode loads = root.putArray("loads");
        timeline.resources().forEach(row -> addLoad(loads.addObject(), row, axis));
        addJobs(answer, JobLabels.of(timeline, /* oddShare= */ 0.15), quantities);
    }

    /** It cannot end a script element. */
    public String json() {
        try {
            return JSON.writeValueAsString(root).replace("<", "\\u003c");
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A weak bound is not drawn, since the room beyond it would look like time that could be saved. */
    private void addBound(Answer answer) {
        root.put(
                "lowerBound",
                Proof.of(answer).showsMakespanBound() ? answer.schedule().lowerBound() : null);
        Bottleneck bottleneck = Proof.bottleneck(answer.schedule());
        if (bottleneck != null) {
            root.putObject("bottleneck")
                    .put("kind", bottleneck.kind().name())
                    .put("name", Printable.of(bottleneck.name()));
        }
    }

    /** The page carries the zone's offsets, so that it reads the same in every browser, wherever that is. */
    private void addClock(ClockTimes clock, long makespan) {
        Optional<Instant> end = clock.at(makespan).map(ZonedDateTime::toInstant);
        if (end.isEmpty() || clock.at(0).isEmpty()) {
            return;
        }
        ArrayNode offsets = root.putObject("clock")
                .put("originMs", clock.origin().toEpochMilli())
                .put("unitMs", clock.unit().duration().toMillis())
                .putArray("offsets");
        ZoneRules rules = clock.zone().getRules();
        Instant from = clock.origin().minus(Duration.ofDays(366));
        Instant until = end.get().plus(Duration.ofDays(366));
        while (from.isBefore(until)) {
            addStep(offsets, from.toEpochMilli(), rules.getOffset(from).getTotalSeconds() * 1000L);
            ZoneOffsetTransition next = rules.nextTransition(from);
            from = next == null ? until : next.getInstant();
        }
    }

    private static void addRow(ObjectNode node, MachineRow row) {
        node.put("stage", Printable.of(row.stage()))
                .put("machine", Printable.of(row.machine()))
                .put("busy", row.busy());
        addSpans(node.putArray("downtime"), row.downtime());
    }

    /** Their bars are the machines', which name them. */
    private void addTools(List<MachineRow> rows) {
        ArrayNode tools = root.putArray("tools");
        for (MachineRow row : rows) {
            for (Bar bar : row.bars()) {
                toolsOf.computeIfAbsent(bar.operation(), unused -> root.arrayNode())
                        .add(tools.size());
            }
            addRow(tools.addObject(), row);
        }
    }

    private void addLane(ObjectNode node, MachineRow row, List<Finished> finished) {
        addRow(node.put("closed", indexIn(closedIndexes, row.closed())), row);
        ArrayNode held = node.putArray("held");
        row.held().forEach(each -> putSpan(held.addObject().put("job", indexIn(jobIndexes, each.job())), each.time()));
        ArrayNode bars = node.putArray("bars");
        row.bars().forEach(bar -> addBar(bars.addObject(), bar));
        ArrayNode done = node.putArray("done");
        for (Finished work : finished.subList(Math.max(0, finished.size() - DONE_LISTED), finished.size())) {
            ObjectNode entry =
                    done.addObject().put("id", Printable.of(work.job().id()));
            entry.put("end", work.end()).put("start", work.start()).put("step", work.step());
        }
    }

    private void addBar(ObjectNode node, Bar bar) {
        Operation operation = bar.operation();
        node.put("job", indexIn(jobIndexes, bar.job()))
                .put("start", bar.start())
                .put("run", bar.runStart())
                .put("end", bar.end())
                .put("setup", bar.setup())
                .put("duration", bar.duration())
                .put("step", operation.step());
        PlannedOperation was = bar.movedFrom();
        if (was != null) {
            node.putObject("was").put("machine", Printable.of(was.machine())).put("start", was.start());
        }
        node.put("family", text(bar.family()))
                .put("holds", demands(operation.demands()))
                .put("crew", bar.crew().equals(operation.demands()) ? null : demands(bar.crew()));
        operation
                .pauses()
                .forEach(pause -> putSpan(node.withArrayProperty("pauses").addObject(), pause));
        node.put("wait", positive(bar.waitTime()))
                .put("state", text(bar.state().word()))
                .put("variant", text(operation.variant()))
                .put("leaves", operation.leaves());
        Bar.Load load = bar.load();
        if (load != null) {
            node.putObject("batch").put("size", load.size()).put("capacity", load.capacity());
        }
        node.put("portions", bar.portions() > 1 ? bar.portions() : null).set("tools", toolsOf.get(operation));
        Route route = plant.findRoute(bar.job());
        if (route != null) {
            List<String> machines = route.options(route.indexOf(bar.machine(), operation.step())).stream()
                    .map(option -> Printable.of(option.machine()))
                    .distinct()
                    .toList();
            node.put("choices", indexIn(choiceIndexes, machines));
        }
    }

    private static void addLoad(ObjectNode node, ResourceRow row, TimeAxis axis) {
        node.put("name", Printable.of(row.resource()))
                .put("ceiling", row.ceiling())
                .put("busy", row.busy());
        addSteps(node.putArray("use"), row.use(), axis);
        Optional.ofNullable(row.present()).ifPresent(present -> addSteps(node.putArray("capacity"), present, axis));
    }

    private void addJobs(Answer answer, JobLabels shortIds, Quantities quantities) {
        Map<String, ObjectNode> nodes = new HashMap<>();
        ArrayNode jobs = root.putArray("jobs");
        for (String id : jobIndexes.keySet()) {
            nodes.put(id, jobs.addObject().put("id", Printable.of(id)).put("label", shortIds.label(id)));
        }
        for (OrderLine order : OrderLine.of(answer)) {
            ObjectNode node = Objects.requireNonNull(nodes.get(order.job()));
            order.labels()
                    .forEach((name, text) ->
                            node.withArrayProperty("labels").addPOJO(List.of(Printable.of(name), Printable.of(text))));
            node.put("due", order.due())
                    .put("why", text(CauseText.of(order.causes(), quantities)))
                    .put("lateBy", positive(order.lateBy()));
        }
        for (Job job : answer.jobs()) {
            nodes.getOrDefault(job.id(), root.objectNode())
                    .put("after", text(String.join(", ", job.after())))
                    .put("deadline", job.deadline())
                    .put("weight", job.weight())
                    .put("release", positive(job.release()));
        }
    }

    private static <T> int indexIn(Map<T, Integer> indexes, T item) {
        return indexes.computeIfAbsent(item, unused -> indexes.size());
    }

    private static @Nullable String demands(Map<String, Long> demands) {
        return text(demands.entrySet().stream()
                .map(demand -> demand.getKey() + " × " + demand.getValue())
                .collect(Collectors.joining(", ")));
    }

    private static @Nullable String text(@Nullable String text) {
        return text == null || text.isEmpty() ? null : Printable.of(text);
    }

    private static @Nullable Long positive(long number) {
        return number > 0 ? number : null;
    }

    private static void addSpans(ArrayNode spans, List<Window> windows) {
        windows.forEach(window -> putSpan(spans.addObject(), window));
    }

    private static void putSpan(ObjectNode node, Window window) {
        node.put("start", window.start()).put("end", window.end());
    }

    private static void addSteps(ArrayNode steps, Level level, TimeAxis axis) {
        level.segments(axis.start(), axis.end() + 1).forEach(step -> addStep(steps, step.start(), step.units()));
    }

    private static void addStep(ArrayNode steps, long time, long level) {
        steps.addObject().put("time", time).put("level", level);
    }
}
