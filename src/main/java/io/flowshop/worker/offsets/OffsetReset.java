package io.flowshop.worker.offsets;

/** Why a lane could not simply go on from its offsets. Each is a reason of the meter {@code flowshop.offset.resets}. */
public enum OffsetReset {
    /** The group's offsets have expired, or were deleted. */
    EXPIRED,
    /** The topic was deleted and created again. */
    RECREATED,
    /** Retention or an operator removed records before they were answered. */
    DELETED,
    /** The partition has lost its last records, as in an unclean leader election. */
    TRUNCATED
}
