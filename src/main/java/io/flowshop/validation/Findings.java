package io.flowshop.validation;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Request;
import io.flowshop.plant.Plant;
import java.util.List;

/**
 * What validation found. A request without errors has a feasible schedule.
 *
 * @param request the one to solve: the given one, less the options that can never run, with doubtful progress put right, and in a process plant with pins for fixed work
 * @param plant of that request's shop, with the routes and calendars that validation has worked out
 */
public record Findings(Request request, Plant plant, List<Diagnostic> errors, List<Diagnostic> warnings) {
    public Findings {
        errors = List.copyOf(errors);
        warnings = List.copyOf(warnings);
    }
}
