package io.flowshop.tables.context;

import io.flowshop.model.Hold;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.Table;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.Names;
import io.flowshop.text.Wording;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns of a routing that a process plant needs. Each counts only if every cell of it can be read. */
public final class ProcessColumns {
    private static final Pattern HOLD = Pattern.compile(
            "(?:(?:until|till) )?(?:the )?(?:next )?(?:(?:step|operation|op) )?(?:(starts?|begins?)|ends?|finishes|is done)");
    private static final List<Map<String, Long>> NOBODY = List.of(Map.of());

    private final Columns columns;
    private final Table table;
    private final TimeUnit unit;
    private final @Nullable TimeUnit bare;
    private final Fleet fleet;
    private final Teams teams;
    private final BitSet offered = new BitSet();

    /** The unit of a bare number is null if the table leaves that in doubt. */
    public ProcessColumns(Columns columns, Shop plant, Fleet fleet, @Nullable TimeUnit bare) {
        this.columns = columns;
        this.fleet = fleet;
        this.bare = bare;
        table = columns.table();
        unit = plant.timeUnit();
        teams = new Teams(plant);
    }

    /** Takes those that count and need no quantity, after the column of waits. */
    public void take() {
        take(Heading.MAX_WAIT, column -> table.obstacleByRow(column, row -> cell -> maxWait(row, column)));
        take(Heading.HOLDS, column -> table.obstacle(column, ProcessColumns::hold));
        for (Heading kind : List.of(Heading.CREW, Heading.TOOL)) {
            take(kind, column -> table.obstacle(column, cell -> teams.either(cell.name(), kind)));
        }
    }

    /** Takes those about lots, given what is in the way of knowing their quantities, if anything is. */
    public void takeLots(@Nullable String noQuantity) {
        take(Heading.SIZE, this::whyNotSizes);
        take(Heading.SIZE_PER_PIECE, column -> noQuantity != null ? noQuantity : whyNotSizes(column));
        take(
                Heading.TRANSFER_QUANTITY,
                column -> noQuantity != null ? noQuantity : table.obstacle(column, Cell::amount));
    }

    /** Whether an unread column would have limited the plan. A size means nothing where no machine takes loads. */
    public boolean limits(int column) {
        return offered.get(column)
                && !(table.is(Heading.SIZE, column) && fleet.loads().isEmpty());
    }

    /** The crews and tools that the rows name. */
    public Set<String> resources() throws TableException {
        var named = new HashSet<String>();
        var remarks = new Remarks(table);
        for (Row row : columns.has(Heading.CREW) || columns.has(Heading.TOOL) ? table.rows() : List.<Row>of()) {
            teams(row, remarks).forEach(team -> named.addAll(team.keySet()));
        }
        return named;
    }

    public Handling read(Row row, List<String> machines, Remarks remarks) throws TableException {
        int longest = columns.of(Heading.MAX_WAIT);
        var handling = new Handling(
                remarks.optional(row, longest, cell -> maxWait(row, longest)),
                Objects.requireNonNullElse(
                                remarks.optional(row, columns.of(Heading.HOLDS), ProcessColumns::hold),
                                Optional.<Hold>empty())
                        .orElse(null),
                teams(row, remarks),
                amount(row, Heading.TRANSFER_QUANTITY, remarks),
                amount(row, Heading.SIZE, remarks),
                amount(row, Heading.SIZE_PER_PIECE, remarks));
        for (String machine : machines) {
            if (fleet.loads().containsKey(machine)
                    && handling.size().add(handling.sizePerPiece()).signum() == 0) {
                remarks.assume(
                        "size",
                        row,
                        Table.ABSENT,
                        () -> Wording.quote(machine)
                                + " takes loads, and the row has no size, so each order counts 1 of its Load capacity. Give a Size, or a Size per piece.");
            }
        }
        return handling;
    }

    private void take(Heading heading, IntFunction<@Nullable String> obstacleOf) {
        // Numbers under "crew" are the demands of a resource of that name.
        boolean ofNames = heading == Heading.CREW || heading == Heading.TOOL;
        List<Integer> candidates = table.columns(heading).stream()
                .filter(column -> table.plainlyIs(heading, column))
                .filter(column -> !ofNames
                        || !table.hasNumbers(column)
                        || table.cells(column).anyMatch(cell -> !cell.isBareNumber() || teams.knows(cell.text())))
                .toList();
        candidates.forEach(offered::set);
        columns.tryTaking(
                heading,
                candidates,
                column -> table.cells(column).allMatch(Cell::saysNone) ? null : obstacleOf.apply(column));
    }

    private BigDecimal amount(Row row, Heading heading, Remarks remarks) throws TableException {
        return Objects.requireNonNullElse(remarks.optional(row, columns.of(heading), Cell::amount), BigDecimal.ZERO);
    }

    /** Each of the row's crews with each of its tools. */
    private List<Map<String, Long>> teams(Row row, Remarks remarks) throws TableException {
        List<Map<String, Long>> crews = either(row, Heading.CREW, remarks);
        List<Map<String, Long>> tools = either(row, Heading.TOOL, remarks);
        var both = new LinkedHashSet<Map<String, Long>>();
        for (Map<String, Long> crew : crews) {
            for (Map<String, Long> tool : tools) {
                var team = new TreeMap<>(crew);
                team.putAll(tool);
                both.add(team);
            }
        }
        return List.copyOf(both);
    }

    private List<Map<String, Long>> either(Row row, Heading kind, Remarks remarks) throws TableException {
        return Objects.requireNonNullElse(
                remarks.optional(row, columns.of(kind), cell -> teams.either(cell.name(), kind)), NOBODY);
    }

    private @Nullable String whyNotSizes(int column) {
        String own = Heading.inBrackets(table.title(column));
        if (fleet.loads().isEmpty()) {
            return " If it is the room that an order takes in a furnace or a washer, give that machine a Load capacity.";
        }
        return fleet.loads().values().stream()
                .map(Fleet.Load::unit)
                .filter(other -> !own.isEmpty() && !other.isEmpty() && !other.equals(own))
                .findFirst()
                .map(other -> " The Load capacity counts " + Wording.quote(other) + ". Give both in one unit.")
                .orElseGet(() -> table.obstacle(column, Cell::amount));
    }

    /** Rounded down. */
    private long maxWait(Row row, int column) throws BadValue {
        BigDecimal seconds = seconds(row, column);
        int wait = columns.of(Heading.WAIT);
        if (row.cell(wait).looksNumeric() && seconds.compareTo(seconds(row, wait)) < 0) {
            throw new BadValue("is less than the row's wait. Raise it, or lower that.");
        }
        return Lengths.roundedDown(seconds, unit);
    }

    private BigDecimal seconds(Row row, int column) throws BadValue {
        return row.cell(column).elapsed(table.unit(column).orElse(bare));
    }

    private static Optional<Hold> hold(Cell cell) throws BadValue {
        String words = String.join(" ", Names.words(cell.name()));
        Matcher hold = HOLD.matcher(words);
        if (hold.matches()) {
            return Optional.of(hold.group(1) != null ? Hold.NEXT_START : Hold.NEXT_END);
        }
        if (words.matches("no?|false|0")) {
            return Optional.empty();
        }
        throw new BadValue("does not say how long. Write 'until next step starts' or 'until next step ends'.");
    }
}
