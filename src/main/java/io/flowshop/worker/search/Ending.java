package io.flowshop.worker.search;

import io.flowshop.model.Diagnostic;
import io.flowshop.validation.Code;

/** Why a search ends before its time. */
public enum Ending {
    SUPERSEDED,
    STOPPED;

    public Diagnostic warning() {
        return this == STOPPED
                ? Code.STOPPED.at("", "The search was told to stop, so this is the best schedule found until then.")
                : Code.SUPERSEDED.at(
                        "",
                        "A later request under the same key superseded this one, so this is the best schedule found until then. Use that request's result.");
    }
}
