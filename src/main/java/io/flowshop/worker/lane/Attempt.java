package io.flowshop.worker.lane;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Tells a handler when its answer is no longer wanted. */
public interface Attempt {
    /** For work that starts now and takes about so long: true once its partition is lost, or the lane must stop first. */
    BooleanSupplier cancellation(Duration expected);
}
