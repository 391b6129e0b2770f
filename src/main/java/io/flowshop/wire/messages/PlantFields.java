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

    static final RecordType<Window> WINDOW = RecordType.of(
            "window",
            fields -> new Window(
                    fields.required("start", TIME, Window::start), fields.required("end", EARLIEST_TIME, Window::end)));

    private static final RecordType<Changeover> CHANGEOVER = RecordType.of(
            "setup pair",
            fields -> new Changeover(
                    fields.required("from", TEXT, Changeover::from),
                    fields.required("to", TEXT, Changeover::to),
                    fields.required("duration", LENGTH, Changeover::duration)));

    private static final RecordType<Setup> SETUP = RecordType.of(
            "setup",
            fields -> new Setup(
                    fields.required("standard", LENGTH, Setup::standard),
                    fields.optional("sameFamily", LENGTH, Setup::sameFamily),
                    fields.optional("pairs", list(Count.SETUP_PAIRS, CHANGEOVER), Setup::pairs),
                    fields.since(2).nullable("demands", DEMANDS, Setup::demands),
                    fields.optional("ahead", BOOLEAN, Setup::ahead)));

    private static final RecordType<Machine> MACHINE = RecordType.of(
            "machine",
            fields -> new Machine(
                    fields.required("name", NAME, Machine::name),
                    fields.optional("unavailable", list(Count.WINDOWS, WINDOW), Machine::unavailable),
                    fields.nullable("initialFamily", TEXT, Machine::initialFamily),
                    fields.since(2).nullable("calendar", TEXT, Machine::calendar),
                    fields.optional("pausable", BOOLEAN, Machine::pausable),
                    fields.nullable("setup", SETUP, Machine::setup),
                    fields.since(3).nullable("loadCapacity", LONG, Machine::loadCapacity)));

    static final RecordType<Stage> STAGE = RecordType.of(
            "stage",
            fields -> new Stage(
                    fields.required("name", NAME, Stage::name),
                    fields.required("machines", list(Count.MACHINES, MACHINE), Stage::machines),
                    fields.nullable("setup", SETUP, Stage::setup)));

    private static final RecordType<Withdrawal> WITHDRAWAL = RecordType.of(
            "withdrawal",
            fields -> new Withdrawal(
                    fields.required("start", TIME, Withdrawal::start),
                    fields.required("end", EARLIEST_TIME, Withdrawal::end),
                    fields.required("units", LONG, Withdrawal::units)));

    private static final RecordType<Staffing> STAFFING = RecordType.of(
            "staffing entry",
            fields -> new Staffing(
                    fields.required("calendar", TEXT, Staffing::calendar),
                    fields.required("units", LONG, Staffing::units)));

    static final RecordType<Resource> RESOURCE = RecordType.of(
            "resource",
            fields -> new Resource(
                    fields.required("name", NAME, Resource::name),
                    fields.required("capacity", LONG, Resource::capacity),
                    fields.optional("unavailable", list(Count.WINDOWS, WITHDRAWAL), Resource::unavailable),
                    fields.since(2).optional("staffing", list(Count.CREWS, STAFFING), Resource::staffing),
                    fields.since(3).nullable("mounting", LENGTH, Resource::mounting)));

    private PlantFields() {}
}
