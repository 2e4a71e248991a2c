package org.ramal.solver.common;

import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.House;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.RamalPackage;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;

/** Counts the lots and houses of a system, typed or drawn. */
public final class Lots {
    private Lots() {}

    public static long total(WaterSystem system) {
        long total = 0;
        for (Link link : system.getLinks()) {
            total += link instanceof Pipe pipe ? pipe.getLots() : 0;
        }
        for (Node node : system.getNodes()) {
            total += node instanceof Junction junction ? junction.getLots() : 0;
        }
        for (House house : system.getHouses()) {
            total += house.getUnits();
        }
        return total;
    }

    /** The lots along each link of the graph. */
    public static double[] alongLinks(WaterSystem system, Graph graph) {
        double[] lots = new double[graph.linkCount()];
        for (int link = 0; link < lots.length; link++) {
            lots[link] = graph.link(link) instanceof Pipe pipe ? pipe.getLots() : 0;
        }
        for (House house : system.getHouses()) {
            int link = house.getPipe() == null ? -1 : graph.indexOf(house.getPipe());
            if (link >= 0) {
                lots[link] += house.getUnits();
            }
        }
        return lots;
    }

    /** Throws when a count of lots or a point flow is invalid, since every flow of the system rests on them. */
    public static void requireValid(SolverContext context) throws InputException {
        for (Pipe pipe : context.graph().all(Pipe.class)) {
            if (pipe.getLots() < 0) {
                context.requireValid(pipe);
            }
        }
        for (Junction junction : context.graph().all(Junction.class)) {
            if (junction.getLots() < 0 || Measures.has(junction, RamalPackage.JUNCTION__DEMANDS)) {
                context.requireValid(junction);
            }
        }
        for (House house : context.system().getHouses()) {
            context.requireValid(house);
        }
    }
}
