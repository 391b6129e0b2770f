package io.flowshop.tables.context;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Hold;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.Names;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns of a routing that a process plant needs. Each counts only if every cell of it can be read. */
public final class ProcessColumns {
    private static final Pattern HOLD = Pattern.compile(
            "(?:(?:until|till) )?(?:the )?(?:next )?(?:(?:step|operation|op) )?(?:(starts?|begins?)|ends?|finishes|is done)");
    private static final List<Map<String, Long>> NOBODY = List.of(Map.of());

    private final TableReader sheet;
    private final TimeUnit unit;
    private final @Nullable TimeUnit bare;
    private final Map<String, Fleet.Load> loads;
    private final Teams teams;
    private final Set<Column> offered = new HashSet<>();

    /** The unit of a bare number is null if the table leaves that in doubt. */
    public ProcessColumns(TableReader sheet, Shop plant, Fleet fleet, @Nullable TimeUnit bare) {
        this.sheet = sheet;
        this.bare = bare;
        loads = fleet.loads();
        unit = plant.timeUnit();
        teams = new Teams(plant);
    }

    /** Takes those that count and need no quantity, after the column of waits. */
    public void take() {
        take(Heading.MAX_WAIT, column -> column.obstacle(this::maxWait));
        take(Heading.HOLDS, column -> column.obstacle(ProcessColumns::hold));
        for (Heading kind : List.of(Heading.CREW, Heading.TOOL)) {
            take(kind, column -> column.obstacle(cell -> teams.either(cell.name(), kind)));
        }
    }

    /** Takes those about lots, given what is in the way of knowing their quantities, if anything is. */
    public void takeLots(String noQuantity) {
        take(Heading.SIZE, this::whyNotSizes);
        take(Heading.SIZE_PER_PIECE, column -> noQuantity.isEmpty() ? whyNotSizes(column) : noQuantity);
        take(Heading.TRANSFER_QUANTITY, column -> noQuantity.isEmpty() ? column.obstacle(Cell::amount) : noQuantity);
    }

    /** Whether an unread column would have limited the plan. A size means nothing where no machine takes loads. */
    public boolean limits(Column column) {
        return offered.contains(column) && !(column.is(Heading.SIZE) && loads.isEmpty());
    }

    /** The crews and tools that the rows name. */
    public Set<String> resources() throws TableException {
        var named = new HashSet<String>();
        if (sheet.has(Heading.CREW) || sheet.has(Heading.TOOL)) {
            for (Row row : sheet.table().rows()) {
                teams(row).forEach(team -> named.addAll(team.keySet()));
            }
        }
        return named;
    }

    /** A row's demands by resource, without those of 0. */
    public Map<String, Long> demands(Row row, Map<String, Column> columns) throws TableException {
        var demands = new HashMap<String, Long>();
        for (Map.Entry<String, Column> column : columns.entrySet()) {
            Long units = sheet.at(row, column.getValue()).optional(Cell::count);
            if (units != null && units != 0) {
                demands.put(column.getKey(), units);
            }
        }
        return demands;
    }

    /** Reads the row that has this duration for these machines. */
    public Handling read(TableCell time, Map<String, Column> demandColumns, List<String> machines)
            throws TableException {
        Row row = time.row();
        BigDecimal transfer = amount(row, Heading.TRANSFER_QUANTITY);
        BigDecimal size = amount(row, Heading.SIZE);
        BigDecimal sizePerPiece = amount(row, Heading.SIZE_PER_PIECE);
        for (String machine : machines) {
            if (loads.containsKey(machine) && size.add(sizePerPiece).signum() == 0) {
                String message = quote(machine)
                        + " takes loads, and the row has no size, so each order counts 1 of its Load capacity. Give a Size, or a Size per piece.";
                time.wholeRow().assume("size", message);
            }
        }
        Long maxWait = sheet.at(row, Heading.MAX_WAIT).optional(this::maxWait);
        Hold holds = sheet.optional(row, Heading.HOLDS, ProcessColumns::hold, Optional.<Hold>empty())
                .orElse(null);
        return new Handling(time, demandColumns, maxWait, holds, teams(row), transfer, size, sizePerPiece);
    }

    private void take(Heading heading, Function<Column, String> obstacleOf) {
        // Numbers under "crew" are the demands of a resource of that name.
        Predicate<Column> holdsDemands = column -> (heading == Heading.CREW || heading == Heading.TOOL)
                && column.hasNumbers()
                && column.cells().allMatch(cell -> cell.isBareNumber() && !teams.knows(cell.text()));
        List<Column> candidates = sheet.table()
                .columns(heading)
                .filter(column -> column.plainlyIs(heading) && !holdsDemands.test(column))
                .toList();
        offered.addAll(candidates);
        sheet.tryTaking(
                heading,
                candidates.stream(),
                column -> column.cells().allMatch(Cell::saysNone) ? "" : obstacleOf.apply(column));
    }

    private BigDecimal amount(Row row, Heading heading) throws TableException {
        return sheet.optional(row, heading, Cell::amount, BigDecimal.ZERO);
    }

    /** Each of the row's crews with each of its tools. */
    private List<Map<String, Long>> teams(Row row) throws TableException {
        List<Map<String, Long>> tools = either(row, Heading.TOOL);
        var both = new LinkedHashSet<Map<String, Long>>();
        for (Map<String, Long> crew : either(row, Heading.CREW)) {
            for (Map<String, Long> tool : tools) {
                var team = new TreeMap<>(crew);
                team.putAll(tool);
                both.add(team);
            }
        }
        return List.copyOf(both);
    }

    private List<Map<String, Long>> either(Row row, Heading kind) throws TableException {
        return Objects.requireNonNullElse(
                sheet.at(row, kind).optional(cell -> teams.either(cell.name(), kind)), NOBODY);
    }

    private String whyNotSizes(Column column) {
        String own = Heading.inBrackets(column.title());
        if (loads.isEmpty()) {
            return " If it is the room that an order takes in a furnace or a washer, give that machine a Load capacity.";
        }
        return loads.values().stream()
                .map(Fleet.Load::unit)
                .filter(other -> !own.isEmpty() && !other.isEmpty() && !other.equals(own))
                .findFirst()
                .map(other -> " The Load capacity counts " + quote(other) + ". Give both in one unit.")
                .orElseGet(() -> column.obstacle(Cell::amount));
    }

    /** Rounded down. */
    private long maxWait(TableCell cell) throws BadValue {
        BigDecimal seconds = seconds(cell);
        TableCell wait = cell.beside(sheet.of(Heading.WAIT));
        if (wait.looksNumeric() && seconds.compareTo(seconds(wait)) < 0) {
            throw new BadValue("is less than the row's wait. Raise it, or lower that.");
        }
        return Lengths.roundedDown(seconds, unit);
    }

    private BigDecimal seconds(TableCell cell) throws BadValue {
        return cell.elapsed(cell.column().unit().orElse(bare));
    }

    private static Optional<Hold> hold(Cell cell) throws BadValue {
        String words = Names.phrase(cell.name());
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
