package org.ramal.report.cad.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.ramal.model.House;
import org.ramal.model.Project;
import org.ramal.model.graph.Measures;
import org.ramal.report.cad.Alignment;
import org.ramal.report.cad.Shown;
import org.ramal.text.Messages;
import org.ramal.text.UserException;

/** All that the plans of some systems show, in metres on the ground. It is gathered once, and drawn in any number of windows. */
public final class PlanContent {
    static final Messages MESSAGES = Messages.beside(PlanContent.class);

    final Locale locale;
    private Blocks blocks;
    final boolean schematic;
    final List<Reach> reaches = new ArrayList<>();
    final List<Mark> marks = new ArrayList<>();
    final List<Marks.Bought> bought = new ArrayList<>();
    final List<House> houses = new ArrayList<>();
    final List<Chain> mains = new ArrayList<>();
    final Ground ground;

    /** @param systems all with coordinates, or one without */
    public PlanContent(List<Shown> systems, Project project, Locale locale) throws UserException {
        this.locale = locale;
        schematic = systems.get(0).layout().isSchematic();
        ground = schematic ? new Ground() : new Ground(project);
        for (Shown system : systems) {
            reaches.addAll(new Reaches(system, locale).all());
            Marks found = new Marks(system, locale);
            marks.addAll(found.marks);
            bought.addAll(found.bought);
            if (!schematic) {
                system.results().system().getHouses().stream()
                        .filter(Measures::isMeasurable)
                        .forEach(houses::add);
                Alignment.all(system).stream()
                        .filter(main -> !main.pipes().isEmpty())
                        .forEach(main -> mains.add(Chain.of(system, main)));
            }
        }
    }

    /** The places of the nodes and of the pipes' vertices, as x, y pairs. */
    double[] places() {
        return DoubleStream.concat(
                        reaches.stream().flatMapToDouble(reach -> Arrays.stream(reach.route())),
                        marks.stream()
                                .flatMapToDouble(mark -> DoubleStream.of(
                                        mark.spot().x(), mark.spot().y())))
                .toArray();
    }

    Blocks blocks() {
        blocks = blocks == null ? new Blocks(this) : blocks;
        return blocks;
    }
}
