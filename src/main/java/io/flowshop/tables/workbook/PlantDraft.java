package io.flowshop.tables.workbook;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Machine;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import io.flowshop.tables.context.Fleet;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.ClockTimes;
import io.flowshop.validation.Code;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A plant while the sheets of its workbook are read, each adding to what those before it have said. */
final class PlantDraft {
    private final TableChoices choices;
    private final Vocabulary families = new Vocabulary();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Map<String, String> places = new HashMap<>();
    private Request request = Request.of("", Shop.of(List.of(), List.of(), List.of()));

    private Fleet fleet = Fleet.PLAIN;
    private @Nullable Instant now;
    private Duration margin = Duration.ZERO;

    PlantDraft(TableChoices choices) {
        this.choices = choices;
    }

    TableChoices choices() {
        return choices;
    }

    Request request() {
        return request;
    }

    Shop shop() {
        return request.shop();
    }

    Fleet fleet() {
        return fleet;
    }

    StageDraft stages() {
        return new StageDraft(shop().stages(), fleet);
    }

    void set(Fleet changed) {
        fleet = changed;
    }

    void set(Request changed) {
        request = changed;
    }

    void set(Shop changed) {
        request = request.withShop(changed);
    }

    void setNow(@Nullable Instant moment) {
        now = moment;
    }

    void setMargin(Duration time) {
        margin = time;
    }

    /** Once the origin and the unit are known. A now before the origin is left over from an earlier week. */
    void settleTimes() {
        set(request.withMargin(margin.dividedBy(shop().timeUnit().duration())));
        Instant origin = shop().origin();
        if (now != null && origin == null) {
            warnings.add(Code.TABLE_ASSUMPTION.at(
                    places.getOrDefault("now", ""),
                    "Now is ignored, since nothing says when time 0 is. Give a Start."));
        } else if (now != null && origin != null) {
            set(shop().withNow(Math.max(0, new ClockTimes(origin, shop().timeUnit(), ZoneOffset.UTC).ceiling(now))));
        }
    }

    void changeMachines(UnaryOperator<Machine> change) {
        set(Plant.withEachMachine(shop(), change));
    }

    /** The family's one spelling. */
    String family(Cell cell) throws BadValue {
        return families.learn(cell.name());
    }

    void warn(List<Diagnostic> more) {
        warnings.addAll(more);
    }

    List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /** Notes where a part of the request, such as {@code calendars[2]}, stands in the workbook. */
    void place(String path, String place) {
        places.putIfAbsent(path, place);
    }

    /** The same finding, at the place of the smallest known part of the request that it is about. */
    Diagnostic locate(Diagnostic finding) {
        String path = finding.path();
        while (!path.isEmpty() && !places.containsKey(path)) {
            path = path.substring(0, Math.max(0, Math.max(path.lastIndexOf('.'), path.lastIndexOf('['))));
        }
        return new Diagnostic(finding.code(), places.getOrDefault(path, finding.path()), finding.message());
    }
}
