package org.ramal.edit.proposal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.core.engine.Engine;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.TransientKeys;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Settings;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * A copy of a project in which each failing rising main of one system has the cheapest protection that holds.
 *
 * @param studied the system as it was, with the options that were simulated
 * @param adopted what each pump's main got, in words; empty when there is nothing to adopt
 * @param remaining the faults of the transient that stay after it, and whatever stopped the calculation
 */
public record ProtectionProposal(Project project, SystemResults studied, List<Text> adopted, List<Finding> remaining) {
    private static final Set<String> FAULTS = Set.of(
            "cavitation",
            "pipe-class-exceeded",
            "transient-below-atmospheric",
            "transient-cavitation",
            "transient-class-exceeded",
            "transient-unsettled",
            "transient-vessel-small");
    /** What says that a main was not, or could not be, protected. */
    private static final Set<String> GAPS =
            Set.of("cavitation-possible", "transient-not-covered", "transient-skipped", "transient-unprotectable");
    /** Other pipes move the pump's duty, which the search holds still, so the choice may have to be made again. */
    private static final int ROUNDS = 3;

    /** The parameters with which the designer steers it. */
    public static List<Parameter<?>> options(Engine engine) {
        return engine.provider(TransientKeys.TOPIC).stream()
                .<Parameter<?>>flatMap(entry -> entry.solver().parameters().stream())
                .filter(parameter -> TransientKeys.WIDER.name().equals(parameter.key())
                        || parameter instanceof NumberParameter number && Unit.REAIS.equals(number.unit()))
                .toList();
    }

    /** Leaves the given project as it is. */
    public static ProtectionProposal of(Engine engine, Project given, int index, BooleanSupplier cancelled) {
        Function<Project, SystemResults> run = project -> {
            Project copy = OneSystem.copy(project, index);
            return engine.calculate(copy, Map.of(TransientKeys.COMPARE.name(), "true"), cancelled)
                    .systems()
                    .get(0);
        };
        SystemResults studied = run.apply(given);
        return attempt(EcoreUtil.copy(given), index, studied, run)
                .or(() -> {
                    // A wider pipe may cure the surge and overload the pump or the well.
                    Project narrow = EcoreUtil.copy(given);
                    Settings.put(narrow.getSystems().get(index).getParameters(), TransientKeys.WIDER.name(), "false");
                    return attempt(narrow, index, run.apply(narrow), run);
                })
                .orElseGet(() -> new ProtectionProposal(given, studied, List.of(), remaining(studied)));
    }

    /** Empty unless the ordinary calculation confirms every choice, and finds no new error. */
    private static Optional<ProtectionProposal> attempt(
            Project project, int index, SystemResults studied, Function<Project, SystemResults> run) {
        WaterSystem system = project.getSystems().get(index);
        Map<String, Text> adopted = new LinkedHashMap<>();
        SystemResults now = studied;
        Map<String, Table> choices = choices(now);
        for (int round = 0; round < ROUNDS && !choices.isEmpty(); round++) {
            choices.forEach((pump, choice) -> {
                adopt(system, pump, choice);
                adopted.put(
                        pump,
                        locale ->
                                pump + ": " + choice.column(Columns.DESCRIPTION).text(0, locale));
            });
            // The memorial then shows why this protection was taken.
            Settings.put(system.getParameters(), TransientKeys.COMPARE.name(), "true");
            now = run.apply(project);
            choices = choices(now);
        }
        SystemResults after = now;
        boolean holds = adopted.keySet().stream().noneMatch(pump -> fails(after, (Pump) link(after.system(), pump)));
        return holds && errors(studied).containsAll(errors(after))
                ? Optional.of(new ProtectionProposal(project, studied, List.copyOf(adopted.values()), remaining(after)))
                : Optional.empty();
    }

    private static Set<List<Object>> errors(SystemResults results) {
        return results.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .map(finding -> List.<Object>of(finding.code(), finding.element()))
                .collect(Collectors.toSet());
    }

    private static List<Finding> remaining(SystemResults results) {
        return results.findings().stream()
                .filter(finding -> isFault(finding) || GAPS.contains(finding.code()) || finding.isBlocking())
                .toList();
    }

    private static boolean isFault(Finding finding) {
        return FAULTS.contains(finding.code()) && finding.acceptance().isEmpty();
    }

    /** By the id of each pump whose main fails and can be protected. */
    private static Map<String, Table> choices(SystemResults results) {
        Map<String, Table> choices = new LinkedHashMap<>();
        for (Link link : results.system().getLinks()) {
            if (link instanceof Pump pump) {
                results.table(TransientKeys.CHOICE, pump)
                        .filter(choice -> fails(results, pump))
                        .ifPresent(choice -> choices.put(pump.getId(), choice));
            }
        }
        return choices;
    }

    private static boolean fails(SystemResults results, Pump pump) {
        Set<ElementId> own = new HashSet<>(Set.of(ElementId.of(pump)));
        new Graph(results.system())
                .scheme()
                .mainOf(pump)
                .ifPresent(main -> main.links().forEach(link -> own.add(ElementId.of(link))));
        return results.table(TransientKeys.STATIONS, pump).isEmpty()
                || results.findings().stream()
                        .anyMatch(finding -> isFault(finding)
                                && finding.element().filter(own::contains).isPresent());
    }

    private static Link link(WaterSystem system, String id) {
        return system.getLinks().stream()
                .filter(link -> id.equals(link.getId()))
                .findFirst()
                .orElseThrow();
    }

    private static void adopt(WaterSystem system, String pumpId, Table choice) {
        for (int row = 0; row < choice.rows(); row++) {
            String type = choice.column(Columns.TYPE).text(row, Locale.ROOT);
            if (!type.equals(choice.column(Columns.BEFORE).text(row, Locale.ROOT))) {
                Pipe pipe = (Pipe) link(system, choice.column(Columns.ID).text(row, Locale.ROOT));
                ((Project) system.eContainer())
                        .getPipeTypes().stream()
                                .filter(own -> type.equals(own.getId()))
                                .forEach(pipe::setType);
            }
        }
        Pump pump = (Pump) link(system, pumpId);
        pump.setVesselVolume(si(choice, Columns.VESSEL));
        pump.setVesselAir(si(choice, Columns.VESSEL_AIR));
        pump.setVesselOrifice(si(choice, Columns.ORIFICE));
        pump.setAirValveOutlet(si(choice, Columns.AIR_OUTLET));
        String places = choice.column(Columns.AIR_VALVES).text(0, Locale.ROOT);
        pump.setAirValves(places.isEmpty() ? null : places);
    }

    /** From litres or millimetres; null for a device that the choice lacks. */
    private static Double si(Table choice, ColumnKey column) {
        double value = choice.column(column).number(0);
        return value > 0 ? value / 1000 : null;
    }

    /** In words, a heading for each main that was simulated and a line for each of its options. */
    public List<Text> tried() {
        List<Text> lines = new ArrayList<>();
        for (Link link : studied.system().getLinks()) {
            studied.table(TransientKeys.OPTIONS, link).ifPresent(table -> {
                lines.add(Text.join(": ", List.of(Text.of(link.getId()), table.title())));
                IntStream.range(0, table.rows())
                        .forEach(row -> lines.add(Text.join(
                                " | ",
                                table.columns().stream()
                                        .map(column -> cell(column, row))
                                        .toList())));
            });
        }
        return lines;
    }

    private static Text cell(Column column, int row) {
        return column.isNumeric()
                ? Text.join(" ", List.of(column.label(), column.unit().show(column.number(row))))
                : locale -> column.text(row, locale);
    }
}
