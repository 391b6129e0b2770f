package io.flowshop.cli.options;

import io.flowshop.cli.io.CommandException;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.text.Wording;
import io.flowshop.validation.Limits;
import java.time.Duration;

/** Checks the values of options where the message is to name the option. Times are read as a table's cells are. */
public final class Arguments {
    private static final int MOST_THREADS = 1_024;

    private Arguments() {}

    public static int count(String option, int value, int most) {
        if (value < 1 || value > most) {
            String range = most == Integer.MAX_VALUE ? "of 1 or more" : "from 1 to " + most;
            throw CommandException.badInput(option + " is " + value + ". Give a number " + range + ".");
        }
        return value;
    }

    public static int threads(int value) {
        return count("--threads", value, MOST_THREADS);
    }

    public static WrittenTime date(String option, String text) {
        String complaint = "is not a date. Write it like 2027-03-08T06:00.";
        return read(option, text, cell -> cell.date().orElseThrow(() -> new BadValue(complaint)));
    }

    /** For a command that searches many times, and so cannot leave it to the solver to refuse its --time-limit. */
    public static void requireSolvable(Duration timeLimit) {
        if (timeLimit.compareTo(Limits.DEFAULT_MAX_TIME_LIMIT) > 0) {
            throw CommandException.badInput("--time-limit is " + timeLimit.toSeconds() + "s. Give at most "
                    + Limits.DEFAULT_MAX_TIME_LIMIT.toSeconds() + "s.");
        }
    }

    static <T> T read(String option, String text, Remarks.Reading<T> reading) {
        try {
            return reading.of(Cell.of(text));
        } catch (BadValue bad) {
            throw CommandException.badInput(option + " " + Wording.quote(text) + " " + bad.getMessage(), bad);
        }
    }
}
