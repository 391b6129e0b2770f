package io.flowshop.tables.dispatch;

import io.flowshop.model.Operation;
import io.flowshop.model.Shop;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A schedule from a file, which a planner may have edited and nothing has checked.
 *
 * @param requestId null if the file does not say
 * @param places where each operation stands in the file
 * @param zone in which the file's reader thinks of its times
 */
public record GivenSchedule(@Nullable String requestId, List<Operation> operations, List<String> places, ZoneId zone) {
    /**
     * Takes each operation's stage and demands from the shop. They follow from its machine, and a planner who moves a
     * job should not have to retype them.
     */
    public GivenSchedule completedFrom(Shop shop) {
        var stages = new HashMap<String, String>();
        shop.stages().forEach(stage -> stage.machines().forEach(machine -> stages.put(machine.name(), stage.name())));
        var demands = new HashMap<List<String>, Map<String, Long>>();
        shop.jobs()
                .forEach(job -> job.options()
                        .forEach(option -> demands.put(List.of(job.id(), option.machine()), option.demands())));
        List<Operation> completed = operations.stream()
                .map(given -> new Operation(
                        given.job(),
                        stages.getOrDefault(given.machine(), ""),
                        given.machine(),
                        given.start(),
                        given.end(),
                        given.setup(),
                        demands.getOrDefault(List.of(given.job(), given.machine()), Map.of())))
                .toList();
        return new GivenSchedule(requestId, completed, places, zone);
    }
}
