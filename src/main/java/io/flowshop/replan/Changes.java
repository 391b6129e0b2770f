package io.flowshop.replan;

import static io.flowshop.text.Wording.didYouMean;
import static io.flowshop.text.Wording.quote;
import static io.flowshop.text.Wording.quoteSome;

import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.plant.Plant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What happens to a request after it is solved. */
public final class Changes {
    private Changes() {}

    /** Adds a window of downtime to a machine. */
    public static Request breakdown(Request request, String machine, Window down) {
        requireMachine(request.shop(), machine);
        return request.withShop(withDowntime(request.shop(), Map.of(machine, List.of(down)), Map.of()));
    }

    public static Request moreJobs(Request request, List<Job> jobs) {
        return request.withShop(request.shop().withJobs(joined(request.shop().jobs(), jobs)));
    }

    /** The shop with more unavailable windows by machine, and more withdrawals by resource. */
    static Shop withDowntime(Shop shop, Map<String, List<Window>> windows, Map<String, List<Withdrawal>> withdrawals) {
        UnaryOperator<Machine> machine =
                each -> each.withUnavailable(joined(each.unavailable(), windows.getOrDefault(each.name(), List.of())));
        UnaryOperator<Resource> resource = each ->
                each.withUnavailable(joined(each.unavailable(), withdrawals.getOrDefault(each.name(), List.of())));
        return Plant.withEachMachine(shop, machine)
                .withResources(shop.resources().stream().map(resource).toList());
    }

    static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    static void requireMachine(Shop shop, String machine) {
        var plant = Plant.of(shop);
        Set<String> machines = plant.stations().keySet();
        if (!machines.contains(machine)) {
            String hint = plant.findResource(machine) == null
                    ? ""
                    : " A crew or tool that is away goes in the sheet Downtime, or in its 'unavailable'.";
            throw new IllegalArgumentException("The shop has no machine " + quote(machine) + "."
                    + didYouMean(machine, machines) + " Its machines are " + quoteSome(machines) + "." + hint);
        }
    }
}
