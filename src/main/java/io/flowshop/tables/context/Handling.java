package io.flowshop.tables.context;

import io.flowshop.model.Hold;
import io.flowshop.model.Option;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.validation.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a routing's row says of how a lot is worked and handed on.
 *
 * @param time the cell of its duration
 * @param demandColumns by resource
 * @param teams the crews and tools, of which it needs any one set
 * @param transfer how many pieces move on together; 0 for all
 * @param size of the lot in a load, besides its pieces
 */
public record Handling(
        TableCell time,
        Map<String, Column> demandColumns,
        @Nullable Long maxWait,
        @Nullable Hold holds,
        List<Map<String, Long>> teams,
        BigDecimal transfer,
        BigDecimal size,
        BigDecimal sizePerPiece) {

    private static final BigDecimal MOST_PORTIONS = BigDecimal.valueOf(Limits.MAX_PORTIONS);

    public boolean countsPieces() {
        return transfer.signum() > 0 || sizePerPiece.signum() > 0;
    }

    /** An option for each team, which names its variant. */
    public List<Option> options(
            String machine, long duration, Map<String, Long> demands, @Nullable Integer step, long wait) {
        // Rounding may have taken the two past each other.
        Long longest = maxWait == null ? null : Math.max(maxWait, wait);
        var options = new ArrayList<Option>(teams.size());
        for (Map<String, Long> team : teams) {
            var all = new HashMap<>(demands);
            team.forEach((name, units) -> all.merge(name, units, Math::max));
            String variant = team.isEmpty() ? null : Teams.name(team);
            options.add(new Option(machine, duration, all, step, wait, null, longest, holds, 1, 1, variant));
        }
        return options;
    }

    /** With the portions and the size of so many pieces. A lot of an unknown number moves on whole, and fills a load. */
    public Option forLot(Option option, @Nullable BigDecimal pieces, Fleet fleet) {
        Fleet.Load load = fleet.loads().get(option.machine());
        if (load != null) {
            BigDecimal exact = size.add(sizePerPiece.multiply(Objects.requireNonNullElse(pieces, BigDecimal.ZERO)));
            return option.withSize(pieces == null && sizePerPiece.signum() > 0 ? load.capacity() : load.sizeOf(exact));
        }
        if (pieces == null || transfer.signum() == 0) {
            return option;
        }
        BigDecimal portions = pieces.divide(transfer, 0, RoundingMode.CEILING);
        return option.withPortions(
                portions.min(MOST_PORTIONS).max(BigDecimal.ONE).intValue());
    }

    /** The cell behind a field of its options, or else the row. */
    public TableCell cellOf(String field, @Nullable String resource) {
        Column demand = field.equals("demands") && resource != null ? demandColumns.get(resource) : null;
        return demand != null ? time.beside(demand) : field.equals("duration") ? time : time.wholeRow();
    }
}
