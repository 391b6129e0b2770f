package io.flowshop.tables.workbook;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Machine;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.plant.Plant;
import io.flowshop.tables.context.ChangeoverRules;
import io.flowshop.tables.context.Fleet;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.validation.Code;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A plant while the sheets of its workbook are read, each adding to what those before it have said. */
final class PlantDraft {
    private final TableChoices choices;
    private final Vocabulary families = new Vocabulary();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Map<String, String> places = new HashMap<>();
    private Request request = Request.of("", Shop.of(List.of(), List.of(), List.of()));
    private Fleet fleet = Fleet.PLAIN;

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

    void changeMachines(UnaryOperator<Machine> change) {
        set(Plant.withEachMachine(shop(), change));
    }

    /** The family's one spelling. */
    String family(Cell cell) throws BadValue {
        return families.learn(cell.name());
    }

    /** The one spelling of an attribute's value. */
    String attributeValue(Cell cell) throws BadValue {
        return cell.isBlank() ? ChangeoverRules.NO_VALUE : family(Cell.of(ChangeoverRules.value(cell.name())));
    }

    /** Reads a length, rounded up to the unit. It counts minutes, unless the cell or its heading names another unit. */
    long length(TableCell cell) throws BadValue {
        BigDecimal seconds = cell.seconds(cell.column().unit().orElse(TimeUnit.MINUTES));
        return Lengths.roundedUp(Lengths.requireNotNegative(seconds), shop().timeUnit());
    }

    WrittenTime date(TableCell cell) throws BadValue {
        return cell.requireDate(choices.dateOrder());
    }

    void warn(Diagnostic warning) {
        warnings.add(warning);
    }

    void assume(String place, String message) {
        warn(Code.TABLE_ASSUMPTION.at(place, message));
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
