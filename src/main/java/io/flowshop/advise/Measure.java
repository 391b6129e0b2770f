package io.flowshop.advise;

import io.flowshop.model.Shop;
import io.flowshop.model.Suggestion;
import java.util.function.Supplier;

/**
 * One change to a plant.
 *
 * @param subject the resource, machine, date or stage that it concerns
 * @param shop makes the plant with the change, only when it is needed, since each may be large
 */
public record Measure(Suggestion.Kind kind, String subject, String description, Supplier<Shop> shop) {}
