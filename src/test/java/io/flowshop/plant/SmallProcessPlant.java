package io.flowshop.plant;

import io.flowshop.model.Hold;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A shop with a tank, a furnace, a mould, overlap and variants, and a sound schedule that passes one longest wait by 1. */
public final class SmallProcessPlant {
    public static final Shop SHOP = Shop.of(
            List.of(new Stage(
                    "shop",
                    List.of(
                            Machine.named("Tank"),
                            Machine.named("Filler"),
                            Machine.named("Press"),
                            Machine.named("Oven").withLoadCapacity(5L).withSetup(Setup.of(2, 0))),
                    null)),
            List.of(Resource.of("crew", 1), Resource.of("mould", 1).withMounting(3L)),
            List.of(
                    Job.of(
                                    "milk",
                                    option("Tank", 2, 1)
                                            .withHoldsUntil(Hold.NEXT_END)
                                            .withMaxWait(1L),
                                    option("Filler", 4, 2))
                            .withDue(20L),
                    Job.of("cream", option("Tank", 1, 1)).withDue(5L),
                    Job.of("caps", option("Press", 8, 1).demanding("mould", 1).withPortions(4), option("Filler", 4, 2)),
                    Job.of(
                            "lids",
                            option("Tank", 2, 1).demanding("mould", 1).withVariant("quick"),
                            option("Tank", 3, 1).withVariant("by hand")),
                    Job.of("gear", option("Oven", 6, 1).withSize(3).demanding("crew", 1))
                            .withFamily("steel"),
                    Job.of("pin", option("Oven", 4, 1).withSize(2).demanding("crew", 1))
                            .withFamily("steel"),
                    Job.of("nut", option("Oven", 4, 1)).withFamily("steel"),
                    Job.of("bell", option("Oven", 4, 1)).withFamily("brass")));

    public static final List<Operation> SOUND = List.of(
            operation("milk", 1, "Tank", 0, 2, 0, null).withLeaves(8L),
            operation("milk", 2, "Filler", 4, 8, 0, null),
            operation("cream", 1, "Tank", 8, 9, 0, null),
            operation("caps", 1, "Press", 4, 12, 0, null),
            operation("caps", 2, "Filler", 9, 13, 0, null),
            operation("lids", 1, "Tank", 12, 17, 3, "quick"),
            operation("gear", 1, "Oven", 0, 8, 2, null),
            operation("pin", 1, "Oven", 0, 8, 2, null),
            operation("nut", 1, "Oven", 8, 12, 0, null),
            operation("bell", 1, "Oven", 12, 18, 2, null));

    private SmallProcessPlant() {}

    private static Option option(String machine, long duration, int step) {
        return Option.of(machine, duration).withStep(step);
    }

    public static Operation operation(
            String job, int step, String machine, long start, long end, long setup, @Nullable String variant) {
        var operation =
                new Operation(job, "shop", machine, start, end, setup, Map.of(), step, List.of(), variant, null);
        Option option = Plant.of(SHOP).floor().option(operation);
        return option == null ? operation : operation.withDemands(option.demands());
    }
}
