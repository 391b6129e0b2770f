package io.flowshop.tables.sheet;

import io.flowshop.model.TimeUnit;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.Names;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The columns that mean something to Flowshop. Each has its own name, the other names that planners give it, and looser
 * names, which may mean something else and count only where a table has none of the others.
 */
public enum Heading {
    JOB(
            "job id|jobid|job name|job no|job number|order|order id|order no|order number",
            "job #|order #|work order|work order no|production order|shop order|manufacturing order|wo"),
    STAGE("stage name", ""),
    MACHINE(
            "machine name|machine id",
            "work center|work centre|workcenter|workcentre|workstation|work station|machine or stage|machine/stage"),
    DURATION("processing time", "run time|runtime|run|process time|operation time|minutes|min|mins|hours"),
    RELEASE("release date|release time", ""),
    DUE("due date|duedate|due time", ""),
    FAMILY("product family", ""),
    STEP("step no|step number", ""),
    OPERATION("op|op no|op #|operation no|operation number", ""),
    OPERATION_NAME(
            "op name|operation description|op description|step name|step description",
            "description|activity|task|process"),
    WAIT("wait time|waiting time", ""),
    AFTER("predecessor|predecessors", ""),
    PRIORITY("prio", ""),
    PRIORITY_WEIGHT("", ""),
    DEADLINE("hard deadline", ""),
    NEXT_STEP("next operation|next op", ""),

    MAX_WAIT(
            "max. wait|maximum wait|longest wait|max wait time|max. wait time|maximum wait time|max waiting time|maxwait",
            ""),
    HOLDS("hold|holds until|hold until|holdsuntil|holds machine", ""),
    TRANSFER_QUANTITY(
            "transfer qty|transfer batch|transfer batch size|transfer lot size|send-ahead quantity|send ahead quantity",
            ""),
    SIZE("size per order", ""),
    SIZE_PER_PIECE("size/piece|size/pc|size per unit", ""),
    TOOL("tools|tool name|tool id|tool no", ""),
    // What the floor reports.
    STATUS("operation status|op status", "state"),
    ACTUAL_START("actual start time|actual start date|started|started at|act. start", ""),
    ACTUAL_END("actual end time|actual end date|actual finish|ended|ended at|finished|finished at|act. end", ""),
    QUANTITY_COMPLETED(
            "completed quantity|qty completed|completed qty|done quantity|quantity done|qty done|done qty|pieces completed|pieces done",
            ""),
    REMAINING("remaining time|time remaining|time left", ""),
    PIN("pinned", ""),

    // A dispatch list has these too.
    START("start time", ""),
    END("end time", ""),
    SETUP("setup time", ""),
    REQUEST("request id|requestid", ""),
    TIME_ZONE("", ""),
    VARIANT("", ""),

    // So has a plant's workbook.
    SETTING("", "name|parameter|key"),
    VALUE("", ""),
    PRODUCT("product name|product id|product no", "item|item no|article|part|part no|part number|sku"),
    QUANTITY("qty|order quantity|order qty", "pieces|pcs"),
    MINUTES_PER_PIECE(
            "min per piece|minutes per unit|minutes/piece|min/piece|min/pc|time per piece|run time per piece",
            "per piece|cycle time|seconds per piece|hours per piece"),
    PIECES_PER_HOUR("pieces/hour|pieces/h|pcs/h|pcs/hr|pcs per hour|parts per hour|units per hour", ""),
    SHIFTS("shift", "calendar|shift pattern"),
    PAUSES("pause|pausable", ""),
    SET_UP_FOR("setup for|initial family", ""),
    DAYS("day|weekdays", "date"),
    FROM("from family", "start|start time|begin"),
    TO("to family", "until|end|end time"),
    DATE("day", "holiday"),
    CREW("crew name|crews", "resource"),
    PEOPLE("", "units|capacity|count|headcount"),
    AHEAD("setup ahead", ""),
    COUNT("machine count|number of machines|no of machines|no. of machines", ""),
    EFFICIENCY("efficiency %|efficiency%|efficiency (%)|efficiency [%]|efficiency factor|eff|eff %|eff. %", ""),
    LOAD_CAPACITY("batch capacity", ""),
    MOUNTING("mounting time", ""),
    ATTRIBUTE("", ""),
    HEADING("header", ""),
    MEANS("meaning", "");

    /** How well a heading's text fits, from worst to best. */
    public enum Fit {
        NONE,
        LOOSE,
        OTHER_NAME,
        OWN_NAME
    }

    private static final Pattern UNIT = Pattern.compile("(.+?) ?(?:[(\\[](\\p{Alpha}+)\\.?[)\\]]| (\\p{Alpha}+))");
    private static final Pattern BRACKETS = Pattern.compile(" ?[(\\[]([^)\\]]{1,20})[)\\]]");
    private static final int LONGEST = 200;

    private final String word = name().toLowerCase(Locale.ROOT).replace('_', ' ');
    private final String otherNames;
    private final String looseNames;

    Heading(String otherNames, String looseNames) {
        this.otherNames = "|" + otherNames + "|";
        this.looseNames = "|" + looseNames + "|";
    }

    /** How the documentation spells it. */
    public String word() {
        return word;
    }

    /** Its own name and the other plain ones. */
    public List<String> names() {
        return List.of((word + otherNames).split("\\|+"));
    }

    /** Takes a heading's {@link #key}. */
    public Fit fit(String key) {
        if (key.equals(word)
                || (isAmount()
                        && key.startsWith(word)
                        && BRACKETS.matcher(key.substring(word.length())).matches())) {
            return Fit.OWN_NAME;
        }
        String name = "|" + key + "|";
        return key.isEmpty()
                ? Fit.NONE
                : otherNames.contains(name) ? Fit.OTHER_NAME : looseNames.contains(name) ? Fit.LOOSE : Fit.NONE;
    }

    public boolean fits(String key) {
        return fit(key) != Fit.NONE;
    }

    public boolean plainlyFits(String key) {
        return fit(key).compareTo(Fit.LOOSE) > 0;
    }

    public static boolean anyFits(String key) {
        return Stream.of(values()).anyMatch(heading -> heading.fits(key));
    }

    /** Whether its unit is the user's own, as in {@code size (kg)}. */
    private boolean isAmount() {
        return this == LOAD_CAPACITY || this == SIZE || this == SIZE_PER_PIECE || this == TRANSFER_QUANTITY;
    }

    /** What a heading has in brackets, in lower case; empty if it has none. */
    public static String inBrackets(String text) {
        Matcher brackets = BRACKETS.matcher(words(text));
        return brackets.find() ? brackets.group(1) : "";
    }

    /** The heading's text without its letter case, punctuation and unit of time. */
    public static String key(String text) {
        String words = words(text);
        Matcher parts = UNIT.matcher(words);
        return unit(text).isPresent() && parts.matches() ? parts.group(1) : words;
    }

    /** The unit in a heading such as {@code duration (min)}. */
    public static Optional<TimeUnit> unit(String text) {
        Matcher parts = UNIT.matcher(words(text));
        return text.length() <= LONGEST && parts.matches() && !parts.group(1).endsWith(" per")
                ? Lengths.unit(Objects.requireNonNullElse(parts.group(2), parts.group(3)))
                : Optional.empty();
    }

    static String words(String text) {
        String key = Names.key(text.replace('_', ' '));
        return key.endsWith(":") ? key.substring(0, key.length() - 1) : key;
    }
}
