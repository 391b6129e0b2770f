package io.flowshop.report.chart;

import io.flowshop.model.Job;
import io.flowshop.model.LateJob;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.plant.Plant;
import io.flowshop.report.Answer;
import io.flowshop.report.WorkStates;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Joins each operation to what the request says of it. */
final class Bars {
    private final Plant plant;
    private final Map<String, Job> jobs = new HashMap<>();
    private final Set<String> late;
    private final WorkStates states;
    private final Map<Operation, PlannedOperation> moved = new HashMap<>();

    private Bars(Plant plant, Answer answer) {
        this.plant = plant;
        states = new WorkStates(answer);
        plant.shop().jobs().forEach(job -> jobs.put(job.id(), job));
        late = answer.result().scheduleOrThrow().lateJobs().stream()
                .map(LateJob::job)
                .collect(Collectors.toSet());
        answer.changes()
                .ifPresent(changes -> changes.moved().forEach(move -> moved.put(move.operation(), move.planned())));
    }

    /** Each machine's, by start. */
    static Map<String, List<Bar>> byMachine(Plant plant, Answer answer) {
        return answer.result().scheduleOrThrow().operations().stream()
                .sorted(Comparator.comparingLong(Operation::start).thenComparingLong(Operation::end))
                .map(new Bars(plant, answer)::bar)
                .collect(Collectors.groupingBy(bar -> bar.operation().machine()));
    }

    private Bar bar(Operation operation) {
        Job job = jobs.getOrDefault(operation.job(), Job.of(operation.job()));
        Optional<Option> option = job.options().stream()
                .filter(o -> isAt(operation, o.machine(), o.step()))
                .findFirst();

        return new Bar(
                operation,
                states.setup(operation),
                option.map(Option::family).orElse(job.family()),
                option.map(Option::waitTime).orElse(0L),
                plant.station(operation.machine()).setups().demands(operation.demands()),
                states.of(operation),
                late.contains(job.id()),
                moved.get(operation));
    }

    private static boolean isAt(Operation operation, String machine, @Nullable Integer step) {
        return operation.machine().equals(machine) && Objects.equals(operation.step(), step);
    }
}
