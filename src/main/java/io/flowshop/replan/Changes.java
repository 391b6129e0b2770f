package io.flowshop.replan;

import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.plant.Plant;
import io.flowshop.text.Wording;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What happens to a request after it is solved. */
public final class Changes {
    private Changes() {}

    /** Adds a window of downtime to a machine. */
    public static Request breakdown(Request request, String machine, Window down) {
        Shop shop = request.shop();
        requireMachine(shop, machine);
        UnaryOperator<Machine> change = each ->
                each.name().equals(machine) ? each.withUnavailable(joined(each.unavailable(), List.of(down))) : each;
        return request.withShop(Plant.withEachMachine(shop, change));
    }

    public static Request moreJobs(Request request, List<Job> jobs) {
        return request.withShop(request.shop().withJobs(joined(request.shop().jobs(), jobs)));
    }

    static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    static void requireMachine(Shop shop, String machine) {
        List<String> machines = List.copyOf(Plant.of(shop).stations().keySet());
        if (!machines.contains(machine)) {
            boolean isResource =
                    shop.resources().stream().anyMatch(each -> each.name().equals(machine));
            throw new IllegalArgumentException("The shop has no machine " + Wording.quote(machine) + "."
                    + Wording.didYouMean(machine, machines) + " Its machines are " + Wording.quoteSome(machines) + "."
                    + (isResource
                            ? " A crew or tool that is away goes in the sheet Downtime, or in its 'unavailable'."
                            : ""));
        }
    }
}
