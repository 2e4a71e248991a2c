package org.ramal.report.cad.plan;

import static org.ramal.report.cad.plan.PlanContent.MESSAGES;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.internal.plan.Scales;
import org.ramal.core.key.Columns;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.model.Link;
import org.ramal.model.LinkStatus;
import org.ramal.model.Pipe;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.LinkRole;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.Shown;
import org.ramal.text.Unit;

/** Turns the links of a system into the lines of a plan. */
final class Reaches {
    private final Shown system;
    private final Locale locale;
    private final Map<String, Double> laid = new HashMap<>();
    /** By layer, the names of the types of pipe on it. */
    private final Map<String, Set<String>> types = new HashMap<>();

    Reaches(Shown system, Locale locale) {
        this.system = system;
        this.locale = locale;
        system.results()
                .table(MaterialsKeys.TRENCHES, null)
                .ifPresent(table -> IntStream.range(0, table.rows())
                        .forEach(row -> laid.merge(
                                table.column(Columns.ID).text(row, Locale.ROOT),
                                table.column(Columns.LENGTH).number(row),
                                Double::sum)));
        system.links()
                .mapToObj(system.graph()::link)
                .filter(Pipe.class::isInstance)
                .map(Pipe.class::cast)
                .forEach(pipe -> types.computeIfAbsent(layer(pipe), layer -> new TreeSet<>())
                        .add(system.typeName(pipe)));
    }

    List<Reach> all() {
        return system.links().mapToObj(this::reach).toList();
    }

    private Reach reach(int index) {
        Link link = system.graph().link(index);
        double[] route = system.layout().route(index);
        if (!(link instanceof Pipe pipe)) {
            return new Reach(
                    link,
                    route,
                    Extent.of(route),
                    new Board.Pen("EQUIPAMENTOS", Board.INK, 0.25),
                    false,
                    "",
                    List.of(),
                    0,
                    0);
        }
        LinkRole role = system.role(pipe);
        boolean main = role == LinkRole.RISING_MAIN || role == LinkRole.GRAVITY_MAIN;
        double size = system.size(pipe);
        double width = Double.isNaN(size) ? 0.3 : Math.min(0.8, 0.2 + size / 200);
        String name = system.typeName(pipe).isEmpty() ? system.sizeWords(pipe) : system.typeName(pipe);
        String length = Unit.METRE.show(Measures.length(pipe)).in(locale).replace('\u00a0', ' ');
        return new Reach(
                link,
                route,
                Extent.of(route),
                new Board.Pen(layer(pipe), Scales.ofSize(size), main ? width + 0.4 : width, pipe.isExisting()),
                main,
                MESSAGES.text(pipe.isExisting() ? "legend.existing" : "legend." + role.key(), name)
                        .in(locale),
                List.of(
                        (sizeAndClass(pipe) + " - " + length).replaceFirst("^ - ", ""),
                        Objects.toString(pipe.getId(), "")),
                flow(pipe),
                laid.getOrDefault(pipe.getId(), 0.0));
    }

    /** The colour tells only the size, so types of one size are told apart by the words in which their names differ. */
    private String sizeAndClass(Pipe pipe) {
        Set<String> alike = types.get(layer(pipe));
        List<String> words = List.of(system.typeName(pipe)
                .replace(system.sizeWords(pipe), "")
                .strip()
                .split(" (?=\\D)"));
        return Stream.concat(
                        Stream.of(system.sizeWords(pipe)),
                        words.stream().filter(word -> !alike.stream().allMatch(name -> name.contains(word))))
                .collect(Collectors.joining(" "));
    }

    private int flow(Pipe pipe) {
        String upstream = system.numbers().name(pipe, Columns.FROM);
        double flow = system.numbers().number(pipe, Columns.DESIGN_FLOW);
        flow = Double.isNaN(flow) ? system.numbers().number(pipe, Columns.FLOW) : flow;
        if (upstream == null || Double.isNaN(flow) || pipe.getStatus() == LinkStatus.CLOSED) {
            return 0;
        }
        return (int) Math.signum(flow) * (upstream.equals(pipe.getFrom().getId()) ? 1 : -1);
    }

    private String layer(Pipe pipe) {
        String role = switch (system.role(pipe)) {
            case NETWORK -> "REDE";
            case RISING_MAIN -> "ADUTORA";
            case GRAVITY_MAIN -> "ADUTORA_GRAVIDADE";
            case SUCTION -> "SUCCAO";
            case TIE -> "INTERLIGACAO";
        };
        double size = system.size(pipe);
        return role + (pipe.isExisting() ? "_EXISTENTE" : "") + (Double.isNaN(size) ? "" : "_DN" + Math.round(size));
    }
}
