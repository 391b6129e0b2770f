package io.flowshop.report;

import io.flowshop.model.Request;
import io.flowshop.model.Result;
import org.jspecify.annotations.Nullable;

/**
 * A result, with the request that it answers.
 *
 * @param request null if it could not be read or is no longer kept; calendars and idle machines are then not shown
 */
public record Answer(@Nullable Request request, Result result) {}
