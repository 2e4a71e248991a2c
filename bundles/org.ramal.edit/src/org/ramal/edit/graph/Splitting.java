package org.ramal.edit.graph;

import static org.ramal.model.RamalPackage.Literals.PIPE__LENGTH;
import static org.ramal.model.RamalPackage.Literals.PIPE__SURVEYED_LENGTH;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.core.engine.ParameterValues;
import org.ramal.core.internal.plan.Routes;
import org.ramal.core.key.NetworkKeys;
import org.ramal.model.House;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.LinkStatus;
import org.ramal.model.Pipe;
import org.ramal.model.RamalFactory;
import org.ramal.model.Station;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.ScenarioChanges;
import org.ramal.model.internal.common.GroundLine;

/** Cuts a pipe in two, so that its length, lots, houses and profile are shared and nothing is lost. */
public final class Splitting {
    /** The new node, and the new pipe from it to the old end. */
    public record Cut(Junction node, Pipe second) {}

    /** Where a pipe is cut, as a share of its length from its start, and how many of its lots stay before the cut. */
    private record Share(double length, int lots) {
        static Share of(Pipe pipe, double length) {
            return new Share(length, (int) Math.round(pipe.getLots() * length));
        }
    }

    /** The stored word for a demand that is spread by length alone. */
    private static final String BY_LENGTH = "length";

    private Splitting() {}

    public static Cut split(Scene scene, Elements elements, Scene.OnPipe at) {
        return split(scene, elements, at, share(at));
    }

    private static Share share(Scene.OnPipe at) {
        return Share.of(at.pipe(), Math.max(0.001, Math.min(0.999, at.foot().share())));
    }

    /** At a share of the pipe's length from its start. */
    public static Cut split(Scene scene, Elements elements, Pipe pipe, double share) {
        return split(scene, elements, pipe, share, Share.of(pipe, share).lots());
    }

    /** @param lots how many of the pipe's lots stay before the cut */
    public static Cut split(Scene scene, Elements elements, Pipe pipe, double share, int lots) {
        double[] route = scene.route(scene.graph().indexOf(pipe));
        Routes.Spot spot = Routes.along(route, share);
        return split(
                scene,
                elements,
                new Scene.OnPipe(pipe, Routes.nearest(route, spot.x(), spot.y())),
                new Share(share, lots));
    }

    private static Cut split(Scene scene, Elements elements, Scene.OnPipe at, Share share) {
        // Only parameters need the direction, which takes a walk of the whole network.
        boolean backward = !at.pipe().getParameters().isEmpty() && FlowDirection.isBackward(scene.graph(), at.pipe());
        Geometry.pin(scene);
        return split(
                elements,
                at,
                scene.route(scene.graph().indexOf(at.pipe())),
                scene.system().getHouses(),
                share,
                backward);
    }

    /**
     * For many cuts in a plan that is already pinned.
     *
     * @param houses at least those of the pipe
     */
    public static Cut split(Elements elements, Scene.OnPipe at, double[] route, List<House> houses) {
        return split(elements, at, route, houses, share(at), false);
    }

    private static Cut split(
            Elements elements, Scene.OnPipe at, double[] route, List<House> houses, Share part, boolean backward) {
        double share = part.length();
        Pipe first = at.pipe();
        double cutAt = Measures.length(first) * share;
        double ground = GroundLine.of(first).at(cutAt);
        Junction node = elements.add(RamalFactory.eINSTANCE.createJunction(), at.place());
        node.setSketched(first.getFrom().isSketched() || first.getTo().isSketched());

        Pipe second = EcoreUtil.copy(first);
        second.setFrom(node);
        first.setTo(node);
        int vertices = Math.min(at.foot().segment(), first.getVertices().size());
        keep(first.getVertices(), 0, vertices);
        keep(second.getVertices(), vertices, second.getVertices().size());
        for (EAttribute length : List.of(PIPE__LENGTH, PIPE__SURVEYED_LENGTH)) {
            if (first.eGet(length) instanceof Double whole) {
                first.eSet(length, whole * share);
                second.eSet(length, whole - whole * share);
            }
        }
        first.setLots(part.lots());
        second.setLots(second.getLots() - first.getLots());
        second.getFittings().clear();
        ElementParameters.split(first, node, second, cutAt, backward);
        second.setMinorLoss(null);
        second.setCheckValve(false);
        second.setStatus(LinkStatus.OPEN);
        splitProfile(first, second, node, cutAt, ground);
        elements.add(second);
        ScenarioChanges.split((WaterSystem) first.eContainer(), first, second);

        for (House house : houses) {
            if (house.getPipe() == first
                    && Measures.isPlaced(house)
                    && Routes.nearest(route, house.getX(), house.getY()).share() > share) {
                house.setPipe(second);
            }
        }
        keepDemand(elements.parameters(), houses, first, second);
        return new Cut(node, second);
    }

    /** A piece that is left without lots would begin to draw by its length, which its pipe did not. */
    private static void keepDemand(ParameterValues parameters, List<House> houses, Pipe one, Pipe other) {
        List<Pipe> bare = Stream.of(one, other)
                .filter(pipe -> pipe.getLots() == 0 && houses.stream().noneMatch(house -> house.getPipe() == pipe))
                .toList();
        if (bare.size() == 1 && !parameters.text(NetworkKeys.SPREAD).equals(Optional.of(BY_LENGTH))) {
            bare.get(0).setTransit(true);
        }
    }

    private static <T> void keep(List<T> list, int from, int to) {
        list.retainAll(new HashSet<>(list.subList(from, to)));
    }

    /** The node takes its level from a typed profile where there is one. Otherwise only a terrain can give it. */
    private static void splitProfile(Pipe first, Pipe second, Junction node, double cutAt, double ground) {
        List<Station> stations = first.getProfile();
        int before = (int) stations.stream()
                .filter(station -> station.getDistance() <= cutAt)
                .count();
        if (before > 0 && before < stations.size() && first.getProfileKey() == null) {
            node.setSurveyedGround(Double.isFinite(ground) ? Double.valueOf(ground) : null);
        }
        if (Double.isFinite(cutAt)) {
            keep(second.getProfile(), before, stations.size());
            keep(stations, 0, before);
            second.getProfile().forEach(station -> station.setDistance(station.getDistance() - cutAt));
        } else {
            second.getProfile().clear();
        }
    }

    /** Puts a new pump or valve into a pipe, facing the way that the water runs. */
    public static <L extends Link> L insert(Scene scene, Elements elements, Scene.OnPipe at, L device) {
        boolean backward = FlowDirection.isBackward(scene.graph(), at.pipe());
        return insert(elements, split(scene, elements, at), backward, device);
    }

    /** @param backward whether the water runs from the pipe's end to its start */
    public static <L extends Link> L insert(Elements elements, Cut cut, boolean backward, L device) {
        Junction twin = elements.twin(cut.node());
        cut.second().setFrom(twin);
        return backward ? elements.join(device, twin, cut.node()) : elements.join(device, cut.node(), twin);
    }

    public static Valve insertValve(Scene scene, Elements elements, Scene.OnPipe at, ValveKind kind) {
        return insert(scene, elements, at, valve(kind));
    }

    /** A new valve, which is in no system yet. */
    public static Valve valve(ValveKind kind) {
        Valve valve = RamalFactory.eINSTANCE.createValve();
        valve.setKind(kind);
        return valve;
    }
}
