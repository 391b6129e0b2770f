package io.flowshop.wire.messages;

import static io.flowshop.wire.binding.Types.BOOLEAN;
import static io.flowshop.wire.binding.Types.EARLIEST_TIME;
import static io.flowshop.wire.binding.Types.LENGTH;
import static io.flowshop.wire.binding.Types.LONG;
import static io.flowshop.wire.binding.Types.NAME;
import static io.flowshop.wire.binding.Types.TEXT;
import static io.flowshop.wire.binding.Types.TIME;
import static io.flowshop.wire.binding.Types.list;
import static io.flowshop.wire.binding.Types.map;

import io.flowshop.model.Changeover;
import io.flowshop.model.Machine;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Staffing;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.model.Withdrawal;
import io.flowshop.validation.Count;
import io.flowshop.wire.binding.RecordType;
import io.flowshop.wire.binding.Type;
import java.util.Map;

/** A request's stages and resources. */
final class PlantFields {

    static final Type<Map<String, Long>> DEMANDS = map(Count.DEMANDS, LONG);

    static final RecordType<Window> WINDOW = RecordType.of("window", fields -> {
        var start = fields.required("start", TIME, Window::start);
        var end = fields.required("end", EARLIEST_TIME, Window::end);
        return row -> new Window(row.get(start), row.get(end));
    });

    private static final RecordType<Changeover> CHANGEOVER = RecordType.of("setup pair", fields -> {
        var from = fields.required("from", TEXT, Changeover::from);
        var to = fields.required("to", TEXT, Changeover::to);
        var duration = fields.required("duration", LENGTH, Changeover::duration);
        return row -> new Changeover(row.get(from), row.get(to), row.get(duration));
    });

    private static final RecordType<Setup> SETUP = RecordType.of("setup", fields -> {
        var standard = fields.required("standard", LENGTH, Setup::standard);
        var sameFamily = fields.optional("sameFamily", LENGTH, Setup::sameFamily);
        var pairs = fields.optional("pairs", list(Count.SETUP_PAIRS, CHANGEOVER), Setup::pairs);
        fields.since(2);
        var demands = fields.nullable("demands", DEMANDS, Setup::demands);
        var ahead = fields.optional("ahead", BOOLEAN, Setup::ahead);
        return row ->
                new Setup(row.get(standard), row.get(sameFamily), row.get(pairs), row.orNull(demands), row.get(ahead));
    });

    private static final RecordType<Machine> MACHINE = RecordType.of("machine", fields -> {
        var name = fields.required("name", NAME, Machine::name);
        var unavailable = fields.optional("unavailable", list(Count.WINDOWS, WINDOW), Machine::unavailable);
        var initialFamily = fields.nullable("initialFamily", TEXT, Machine::initialFamily);
        fields.since(2);
        var calendar = fields.nullable("calendar", TEXT, Machine::calendar);
        var pausable = fields.optional("pausable", BOOLEAN, Machine::pausable);
        var setup = fields.nullable("setup", SETUP, Machine::setup);
        fields.since(3);
        var loadCapacity = fields.nullable("loadCapacity", LONG, Machine::loadCapacity);
        return row -> new Machine(
                row.get(name),
                row.get(unavailable),
                row.orNull(initialFamily),
                row.orNull(calendar),
                row.get(pausable),
                row.orNull(setup),
                row.orNull(loadCapacity));
    });

    static final RecordType<Stage> STAGE = RecordType.of("stage", fields -> {
        var name = fields.required("name", NAME, Stage::name);
        var machines = fields.required("machines", list(Count.MACHINES, MACHINE), Stage::machines);
        var setup = fields.nullable("setup", SETUP, Stage::setup);
        return row -> new Stage(row.get(name), row.get(machines), row.orNull(setup));
    });

    private static final RecordType<Withdrawal> WITHDRAWAL = RecordType.of("withdrawal", fields -> {
        var start = fields.required("start", TIME, Withdrawal::start);
        var end = fields.required("end", EARLIEST_TIME, Withdrawal::end);
        var units = fields.required("units", LONG, Withdrawal::units);
        return row -> new Withdrawal(row.get(start), row.get(end), row.get(units));
    });

    private static final RecordType<Staffing> STAFFING = RecordType.of("staffing entry", fields -> {
        var calendar = fields.required("calendar", TEXT, Staffing::calendar);
        var units = fields.required("units", LONG, Staffing::units);
        return row -> new Staffing(row.get(calendar), row.get(units));
    });

    static final RecordType<Resource> RESOURCE = RecordType.of("resource", fields -> {
        var name = fields.required("name", NAME, Resource::name);
        var capacity = fields.required("capacity", LONG, Resource::capacity);
        var unavailable = fields.optional("unavailable", list(Count.WINDOWS, WITHDRAWAL), Resource::unavailable);
        fields.since(2);
        var staffing = fields.optional("staffing", list(Count.CREWS, STAFFING), Resource::staffing);
        fields.since(3);
        var mounting = fields.nullable("mounting", LENGTH, Resource::mounting);
        return row -> new Resource(
                row.get(name), row.get(capacity), row.get(unavailable), row.get(staffing), row.orNull(mounting));
    });

    private PlantFields() {}
}
