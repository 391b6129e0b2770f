package io.flowshop.tables.routing;

import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import java.time.ZoneId;
import java.util.Set;

/**
 * What a routing table does not say itself.
 *
 * @param plant the standing data, and the request's other fields. If it has no stages, the table gives them.
 * @param demanded the resources that must have a column
 * @param zone of the dates that have no offset
 * @param zoneChosen false if the zone is only this computer's
 */
public record TableSettings(Request plant, Set<String> demanded, ZoneId zone, boolean zoneChosen) {
    Shop shop() {
        return plant.shop();
    }
}
