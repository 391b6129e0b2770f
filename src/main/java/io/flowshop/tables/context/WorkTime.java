package io.flowshop.tables.context;

import io.flowshop.model.TimeUnit;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Lengths;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The time that an operation takes: {@code seconds} for each order, and {@code secondsPerPiece} on top for each piece. */
public record WorkTime(BigDecimal seconds, BigDecimal secondsPerPiece) {
    public static final WorkTime NONE = new WorkTime(BigDecimal.ZERO, BigDecimal.ZERO);

    /** Rounds down, so that 7 pieces at 7 an hour are not a hair over an hour, and rounded up to 61 minutes. */
    private static final MathContext DIVISION = new MathContext(30, RoundingMode.DOWN);

    static WorkTime perPieces(BigDecimal seconds, BigDecimal pieces) {
        return new WorkTime(BigDecimal.ZERO, seconds.divide(pieces, DIVISION));
    }

    WorkTime plus(WorkTime other) {
        return new WorkTime(seconds.add(other.seconds), secondsPerPiece.add(other.secondsPerPiece));
    }

    public WorkTime atEfficiency(BigDecimal efficiency) {
        return new WorkTime(seconds.divide(efficiency, DIVISION), secondsPerPiece.divide(efficiency, DIVISION));
    }

    public boolean countsPieces() {
        return secondsPerPiece.signum() > 0;
    }

    /** In exact decimals, and then rounded up to a whole minute. */
    public long forQuantity(BigDecimal pieces, TimeUnit unit) throws BadValue {
        if (pieces.signum() < 0) {
            throw new BadValue("is negative. Write the number of pieces.");
        }
        BigDecimal exact = seconds.add(secondsPerPiece.multiply(pieces));
        TimeUnit step = unit == TimeUnit.HOURS ? unit : TimeUnit.MINUTES;
        return Lengths.whole(Lengths.seconds(step).multiply(BigDecimal.valueOf(Lengths.roundedUp(exact, step))), unit);
    }
}
