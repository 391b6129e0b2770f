package io.flowshop.tables.context;

import io.flowshop.validation.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;

/**
 * What the sheet Machines says that a request cannot hold.
 *
 * @param groups the like machines that one row's name stands for
 * @param efficiencies by machine, where one is given
 */
public record Fleet(Map<String, List<String>> groups, Map<String, BigDecimal> efficiencies) {
    public static final Fleet PLAIN = new Fleet(Map.of(), Map.of());

    public BigDecimal efficiency(String machine) {
        return efficiencies.getOrDefault(machine, BigDecimal.ONE);
    }

    /** How long that much work takes on the machine, rounded up. One too long to count is left to the validator. */
    public long runTime(String machine, long work) {
        return work > 0 && work <= Limits.MAX_TIME
                ? BigDecimal.valueOf(work)
                        .divide(efficiency(machine), 0, RoundingMode.CEILING)
                        .longValue()
                : work;
    }
}
