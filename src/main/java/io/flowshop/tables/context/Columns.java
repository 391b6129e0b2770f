package io.flowshop.tables.context;

import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Table;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Which of a table's columns holds what, and which are left over. */
public class Columns {
    private final Table table;
    private final Map<Heading, Integer> known = new EnumMap<>(Heading.class);
    private final BitSet used = new BitSet();
    private final Map<Integer, String> obstacles = new HashMap<>();

    protected Columns(Table table) {
        this.table = table;
    }

    public final Table table() {
        return table;
    }

    public final int of(Heading heading) {
        return known.getOrDefault(heading, Table.ABSENT);
    }

    public final boolean has(Heading heading) {
        return known.containsKey(heading);
    }

    /** Whether a heading has the column. */
    protected final boolean isKnown(int column) {
        return known.containsValue(column);
    }

    public final void take(Heading heading, int column) {
        if (column != Table.ABSENT) {
            known.put(heading, column);
            use(column);
        }
    }

    /**
     * Takes the first free column that nothing is in the way of, since a table may use a heading for notes of its own.
     *
     * @param obstacleOf why a column does not count and how to make it, starting with a space; null if it does
     */
    public boolean tryTaking(Heading heading, List<Integer> candidates, IntFunction<@Nullable String> obstacleOf) {
        for (int column : candidates) {
            if (!isUsed(column)) {
                String obstacle = obstacleOf.apply(column);
                if (obstacle == null) {
                    take(heading, column);
                    return true;
                }
                setAside(column, obstacle);
            }
        }
        return false;
    }

    /** Takes a column only if every cell can be read. */
    public final void takeIfReadable(Heading heading, Remarks.Reading<?> reading) {
        tryTaking(heading, table.columns(heading), column -> table.obstacle(column, reading));
    }

    public final void setAside(int column, String obstacle) {
        obstacles.put(column, obstacle);
    }

    /** Empty unless the column has been set aside. */
    public final String obstacle(int column) {
        return obstacles.getOrDefault(column, "");
    }

    /** Takes a column as read. */
    public final void use(int column) {
        if (column != Table.ABSENT) {
            used.set(column);
        }
    }

    public final boolean isUsed(int column) {
        return used.get(column);
    }

    public final BitSet used() {
        return (BitSet) used.clone();
    }

    /** The columns that have a heading or a value, and that nothing reads. */
    public final List<Integer> unused() {
        BitSet filled = table.filledColumns();
        filled.andNot(used);
        return filled.stream().boxed().toList();
    }
}
