package io.flowshop.report.html;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.flowshop.calendar.Level;
import io.flowshop.model.Bottleneck;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.report.Answer;
import io.flowshop.report.CauseText;
import io.flowshop.report.OrderLine;
import io.flowshop.report.Proof;
import io.flowshop.report.Quantities;
import io.flowshop.report.WorkStates;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the script draws. {@code schedule.js} describes the fields. */
public final class ChartData {
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    /** Of each machine's finished work: enough to see where its list picks up. */
    private static final int DONE_LISTED = 3;

    private final ObjectNode root = JSON.createObjectNode();
    private final Map<String, Integer> jobIndexes = new LinkedHashMap<>();
    private final Map<List<Window>, Integer> closedIndexes = new LinkedHashMap<>();

    private final Map<List<String>, Integer> choiceIndexes = new LinkedHashMap<>();
    private final Map<Operation, List<Integer>> toolsOf = new HashMap<>();
    private final Plant plant;

    private ChartData(Answer answer) {
        plant = Plant.of(
                answer.request() == null
                        ? Shop.of(List.of(), List.of(), List.of())
                        : answer.request().shop());
    }

    /** As JSON that cannot end its script element. */
    static Html script(ObjectNode data) {
        try {
            return Html.trusted(JSON.writeValueAsString(data).replace("<", "\\u003c"));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ObjectNode of(Answer answer, Timeline timeline, List<OrderLine> orders, Quantities quantities) {
        var data = new ChartData(answer);
        data.root.putArray("lanes");
        data.addAxis(timeline, quantities);
        data.addBound(answer);
        data.addTools(timeline.tools());
        Map<String, List<WorkStates.Finished>> finished = new WorkStates(answer).finished();
        timeline.machines().forEach(row -> data.addLane(row, finished.getOrDefault(row.machine(), List.of())));
        ArrayNode choices = data.root.putArray("choices");
        data.choiceIndexes.keySet().forEach(machines -> machines.forEach(choices.addArray()::add));
        data.root.put("asOf", quantities.time(timeline.present()));
        ArrayNode closedTimes = data.root.putArray("closedTimes");
        data.closedIndexes.keySet().forEach(closed -> addSpans(closedTimes.addArray(), closed));
        data.root.putArray("loads");
        timeline.resources().forEach(row -> data.addLoad(row, timeline.axis()));
        data.addJobs(answer, orders, JobLabels.ofMost(timeline), quantities);
        return data.root;
    }

    private void addAxis(Timeline timeline, Quantities quantities) {
        TimeAxis axis = timeline.axis();
        root.put("start", axis.start())
                .put("end", axis.end())
                .put("foldedLength", axis.foldedLength())
                .put("unit", quantities.unit());
        addSpans(root.putArray("folds"), axis.folds());
        Optional.ofNullable(timeline.now()).ifPresent(now -> root.put("now", now));
        quantities.clock().ifPresent(clock -> addClock(clock, axis.end()));
    }

    /** A weak bound is not drawn, since the room beyond it would look like time that could be saved. */
    private void addBound(Answer answer) {
        Schedule schedule = answer.result().scheduleOrThrow();
        Bottleneck bottleneck = schedule.bottleneck();
        if (Proof.of(answer).showsMakespanBound()) {
            root.put("lowerBound", schedule.lowerBound());
        }
        if (bottleneck != null && Proof.boundExplains(schedule)) {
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
            offsets.addObject()
                    .put("time", from.toEpochMilli())
                    .put("level", rules.getOffset(from).getTotalSeconds() * 1000L);
            ZoneOffsetTransition next = rules.nextTransition(from);
            from = next == null ? until : next.getInstant();
        }
    }

    private static void addRow(ObjectNode node, MachineRow row) {
        node.put("stage", Printable.of(row.stage())).put("machine", Printable.of(row.machine()));
        Optional.ofNullable(row.busy()).ifPresent(share -> node.put("busy", share));
        addSpans(node.putArray("downtime"), row.downtime());
    }

    /** Their bars are the machines', which name them. */
    private void addTools(List<MachineRow> rows) {
        ArrayNode tools = root.putArray("tools");
        for (MachineRow row : rows) {
            row.bars()
                    .forEach(bar -> toolsOf.computeIfAbsent(bar.operation(), unused -> new ArrayList<>())
                            .add(tools.size()));
            addRow(tools.addObject(), row);
        }
    }

    private void addLane(MachineRow row, List<WorkStates.Finished> finished) {
        ObjectNode node =
                root.withArrayProperty("lanes").addObject().put("closed", indexIn(closedIndexes, row.closed()));
        addRow(node, row);
        ArrayNode held = node.putArray("held");
        row.held()
                .forEach(each -> held.addObject()
                        .put("job", indexIn(jobIndexes, each.job()))
                        .put("start", each.time().start())
                        .put("end", each.time().end()));
        ArrayNode bars = node.putArray("bars");
        row.bars().forEach(bar -> addBar(bars.addObject(), bar));
        ArrayNode done = node.putArray("done");
        for (WorkStates.Finished work : finished.subList(Math.max(0, finished.size() - DONE_LISTED), finished.size())) {
            ObjectNode entry =
                    done.addObject().put("id", Printable.of(work.job().id())).put("end", work.end());
            Optional.ofNullable(work.start()).ifPresent(start -> entry.put("start", start));
            Optional.ofNullable(work.step()).ifPresent(step -> entry.put("step", step));
        }
    }

    private void addBar(ObjectNode node, Bar bar) {
        Operation operation = bar.operation();
        node.put("job", indexIn(jobIndexes, operation.job()))
                .put("start", operation.start())
                .put("run", bar.runStart())
                .put("end", operation.end())
                .put("setup", bar.setup())
                .put("duration", bar.duration());
        Optional.ofNullable(operation.step()).ifPresent(step -> node.put("step", step));
        Optional.ofNullable(bar.movedFrom())
                .ifPresent(was -> node.putObject("was")
                        .put("machine", Printable.of(was.machine()))
                        .put("start", was.start()));
        putText(node, "family", Objects.requireNonNullElse(bar.family(), ""));
        putText(node, "holds", demandText(operation.demands()));
        putText(node, "crew", bar.crew().equals(operation.demands()) ? "" : demandText(bar.crew()));
        if (!operation.pauses().isEmpty()) {
            addSpans(node.putArray("pauses"), operation.pauses());
        }
        if (bar.waitTime() > 0) {
            node.put("wait", bar.waitTime());
        }
        putText(node, "state", bar.state().word());
        putText(node, "variant", Objects.requireNonNullElse(operation.variant(), ""));
        Optional.ofNullable(operation.leaves()).ifPresent(leaves -> node.put("leaves", leaves));
        Optional.ofNullable(bar.load())
                .ifPresent(
                        load -> node.putObject("batch").put("size", load.size()).put("capacity", load.capacity()));
        if (bar.portions() > 1) {
            node.put("portions", bar.portions());
        }
        toolsOf.getOrDefault(operation, List.of())
                .forEach(tool -> node.withArrayProperty("tools").add(tool));
        int job = plant.indexOfJob(operation.job());
        if (job != Route.NONE) {
            Route route = plant.routes().get(job);
            List<String> machines = route.options(route.indexOf(operation.machine(), operation.step())).stream()
                    .map(option -> Printable.of(option.machine()))
                    .distinct()
                    .toList();
            node.put("choices", indexIn(choiceIndexes, machines));
        }
    }

    private void addLoad(ResourceRow row, TimeAxis axis) {
        ObjectNode node = root.withArrayProperty("loads")
                .addObject()
                .put("name", Printable.of(row.resource()))
                .put("ceiling", row.ceiling());
        Optional.ofNullable(row.busy()).ifPresent(share -> node.put("busy", share));
        addSteps(node.putArray("use"), row.use(), axis);
        Optional.ofNullable(row.present()).ifPresent(present -> addSteps(node.putArray("capacity"), present, axis));
    }

    private void addJobs(Answer answer, List<OrderLine> orders, JobLabels shortIds, Quantities quantities) {
        Map<String, ObjectNode> nodes = new HashMap<>();
        ArrayNode jobs = root.putArray("jobs");
        jobIndexes
                .keySet()
                .forEach(id -> nodes.put(
                        id, jobs.addObject().put("id", Printable.of(id)).put("label", shortIds.label(id))));
        for (OrderLine order : orders) {
            ObjectNode node = Objects.requireNonNull(nodes.get(order.job()));
            order.labels()
                    .forEach((name, text) -> node.withArrayProperty("labels")
                            .addArray()
                            .add(Printable.of(name))
                            .add(Printable.of(text)));
            Optional.ofNullable(order.due()).ifPresent(due -> node.put("due", due));
            putText(node, "why", CauseText.of(order.causes(), quantities));
            if (order.lateBy() > 0) {
                node.put("lateBy", order.lateBy());
            }
        }
        for (Job job : answer.jobs()) {
            ObjectNode node = nodes.getOrDefault(job.id(), JSON.createObjectNode());
            putText(node, "after", String.join(", ", job.after()));
            Optional.ofNullable(job.deadline()).ifPresent(deadline -> node.put("deadline", deadline));
            node.put("weight", job.weight());
            if (job.release() > 0) {
                node.put("release", job.release());
            }
        }
    }

    private static <T> int indexIn(Map<T, Integer> indexes, T item) {
        return indexes.computeIfAbsent(item, unused -> indexes.size());
    }

    private static String demandText(Map<String, Long> demands) {
        return demands.entrySet().stream()
                .map(demand -> demand.getKey() + " × " + demand.getValue())
                .collect(Collectors.joining(", "));
    }

    private static void putText(ObjectNode node, String field, String text) {
        if (!text.isEmpty()) {
            node.put(field, Printable.of(text));
        }
    }

    private static void addSpans(ArrayNode spans, List<Window> windows) {
        windows.forEach(window -> spans.addObject().put("start", window.start()).put("end", window.end()));
    }

    private static void addSteps(ArrayNode steps, Level level, TimeAxis axis) {
        level.segments(axis.start(), axis.end() + 1)
                .forEach(step -> steps.addObject().put("time", step.start()).put("level", step.units()));
    }
}
