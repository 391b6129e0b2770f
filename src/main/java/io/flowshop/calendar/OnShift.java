package io.flowshop.calendar;

import io.flowshop.calendar.Level.Segment;
import io.flowshop.model.TimeUnit;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A level that never runs out. It is worked out a block of time at once, and only where somebody looks. */
final class OnShift implements Level {
    private record Block(long start, long end, StepFunction level) {}

    private static final Duration BLOCK = Duration.ofDays(8 * 7);

    private final long blockLength;
    /** What makes up the level between two times. */
    private final BiFunction<Long, Long, List<Segment>> source;

    private final Map<Long, Block> blocks = new HashMap<>();
    private @Nullable Block recent;

    OnShift(TimeUnit unit, BiFunction<Long, Long, List<Segment>> source) {
        blockLength = BLOCK.dividedBy(unit.duration());
        this.source = source;
    }

    @Override
    public long at(long time) {
        return blockAt(time).level().at(time);
    }

    @Override
    public long steadyUntil(long time) {
        Block block = blockAt(time);
        return Math.min(block.level().steadyUntil(time), block.end());
    }

    private Block blockAt(long time) {
        Block block = recent;
        if (block == null || time < block.start() || time >= block.end()) {
            block = blocks.computeIfAbsent(time - Math.floorMod(time, blockLength), this::block);
            recent = block;
        }
        return block;
    }

    private Block block(long start) {
        long end = start + blockLength;
        return new Block(start, end, new StepFunction(source.apply(start, end)));
    }
}
