package org.ramal.report.cad.detail;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.result.Column;
import org.ramal.core.result.SystemResults;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Element;
import org.ramal.model.Intake;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.Well;

/** A system's units of the works, found by their assembly and their place, and the details that they call for. */
final class Design {
    final SystemResults results;

    private final Locale locale;
    private final String prefix;
    private final List<WorkUnit> units;
    private final List<Detail> details = new ArrayList<>();

    /** @param named whether its places must be told from those of other systems */
    Design(SystemResults results, Locale locale, boolean named) {
        this.results = results;
        this.locale = locale;
        prefix = named ? Objects.toString(results.system().getName(), "") + ": " : "";
        units = WorkUnit.all(results, locale);
    }

    List<Detail> details() {
        IntakeDetails.add(this);
        PumpDetails.add(this);
        PlantDetails.add(this);
        ChlorinatorDetails.add(this);
        TankDetails.add(this);
        TrenchDetails.add(this);
        BlockDetails.add(this);
        BoxDetails.add(this);
        ConnectionDetails.add(this);
        return details;
    }

    /** The new units that the budget does not have by their parts. */
    List<String> undrawn() {
        Stream<Node> nodes = results.system().getNodes().stream().filter(this::lacksParts);
        Stream<Link> pumps = results.system().getLinks().stream()
                .filter(link -> link instanceof Pump pump
                        && !pump.isExisting()
                        && at(pump, "header").isEmpty());
        return Stream.<Element>concat(nodes, pumps)
                .map(element -> prefix + element.getId())
                .toList();
    }

    private boolean lacksParts(Node node) {
        return node instanceof Well well
                        && !well.isExisting()
                        && at(node, "well").isEmpty()
                || node instanceof Reservoir tank
                        && !tank.isExisting()
                        && at(node, "reservoir").isEmpty()
                || node instanceof Intake intake
                        && !intake.isExisting()
                        && at(node, "intake-" + intake.getKind().getLiteral()).isEmpty()
                || node instanceof TreatmentPlant plant
                        && !plant.isExisting()
                        && at(node, "plant").isEmpty()
                || node instanceof BreakPressureTank
                        && at(node, "break-pressure-tank").isEmpty();
    }

    List<WorkUnit> all(String... assemblies) {
        return units.stream()
                .filter(unit -> List.of(assemblies).contains(unit.assembly))
                .toList();
    }

    List<WorkUnit> allAt(Element place, String... assemblies) {
        return all(assemblies).stream()
                .filter(unit -> (place instanceof Node ? unit.nodes : unit.links).contains(place.getId()))
                .toList();
    }

    Optional<Scope> at(Element place, String... assemblies) {
        return allAt(place, assemblies).stream().findFirst().map(WorkUnit::scope);
    }

    <T extends Element> List<T> elements(Class<T> kind) {
        return Stream.concat(results.system().getNodes().stream(), results.system().getLinks().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** A detail without a list. */
    Detail typical(String title, Object... arguments) {
        Detail detail = new Detail(title, locale, arguments);
        details.add(detail);
        return detail;
    }

    /** The detail of some like units, which lists the parts of one. */
    Detail of(WorkUnit unit, String title, Object... arguments) {
        Detail detail = typical(title, arguments);
        detail.count = unit.count;
        detail.list(unit, 1);
        unit.places().forEach(place -> detail.places.add(prefix + place));
        if (detail.places.isEmpty()) {
            detail.places.add(Objects.toString(results.system().getName(), ""));
        }
        return detail;
    }

    /** The detail of a place, which lists all that some assemblies put there. */
    Detail of(Element place, String title, String... assemblies) {
        Detail detail = typical(title);
        detail.places.add(prefix + place.getId());
        allAt(place, assemblies).forEach(unit -> detail.list(unit, unit.count));
        return detail;
    }

    /** A table has the totals of one system, which it names where there are several. */
    void table(Detail detail, Schedule table) {
        if (!prefix.isEmpty()) {
            table.rows.add(0, List.of(Objects.toString(results.system().getName(), "")));
        }
        detail.table(table);
    }

    String text(Column column, int row) {
        return column.text(row, locale);
    }
}
