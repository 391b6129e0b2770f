package io.flowshop.tables.context;

import io.flowshop.model.Machine;
import io.flowshop.model.Shop;
import io.flowshop.validation.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the sheet Machines says that a request cannot hold.
 *
 * @param groups the like machines that one row's name stands for
 * @param efficiencies by machine, where one is given
 * @param loads by machine, of those that take any
 */
public record Fleet(Map<String, List<String>> groups, Map<String, BigDecimal> efficiencies, Map<String, Load> loads) {
    public static final Fleet PLAIN = new Fleet(Map.of(), Map.of(), Map.of());

    /**
     * How a machine's loads are measured.
     *
     * @param capacity as the request counts it
     * @param decimals of the workbook's numbers that the request's whole ones keep
     * @param unit that its heading names, if any
     */
    public record Load(long capacity, int decimals, String unit) {
        /** Rounded up. An order without a size counts 1. */
        long sizeOf(BigDecimal size) {
            return (size.signum() > 0 ? size : BigDecimal.ONE)
                    .movePointRight(decimals)
                    .min(BigDecimal.valueOf(Long.MAX_VALUE))
                    .setScale(0, RoundingMode.CEILING)
                    .longValue();
        }
    }

    /** That of a plant which comes as a request. */
    static Fleet of(Shop shop) {
        var loads = new HashMap<String, Load>();
        for (Machine machine : StageDraft.machines(shop).toList()) {
            if (machine.loadCapacity() != null) {
                loads.put(machine.name(), new Load(machine.loadCapacity(), 0, ""));
            }
        }
        return new Fleet(Map.of(), Map.of(), loads);
    }

    public BigDecimal efficiency(String machine) {
        return efficiencies.getOrDefault(machine, BigDecimal.ONE);
    }

    /** How long that much work takes on the machine, rounded up. One too long to count is left to the validator. */
    public long runTime(String machine, long work) {
        BigDecimal time = BigDecimal.valueOf(work).divide(efficiency(machine), 0, RoundingMode.CEILING);
        return work > 0 && work <= Limits.MAX_TIME ? time.longValue() : work;
    }
}
