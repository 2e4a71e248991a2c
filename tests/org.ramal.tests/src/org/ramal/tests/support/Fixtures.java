package org.ramal.tests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ramal.catalog.Catalogues;
import org.ramal.model.Demand;
import org.ramal.model.Identified;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.TappingPoint;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.ProjectFiles;
import org.ramal.text.UserException;

/** The examples, and short ways to build and question a design. */
public final class Fixtures {
    public static final Path ROOT = Path.of(System.getProperty("ramal.root"));
    public static final RamalFactory MAKE = RamalFactory.eINSTANCE;

    private Fixtures() {}

    public static Path examplePath(String name) {
        return ROOT.resolve("examples/" + name + ".ramal");
    }

    public static Project example(String name) {
        try {
            return ProjectFiles.load(examplePath(name));
        } catch (UserException failure) {
            throw new AssertionError(failure);
        }
    }

    /** The rows of a file in tests/data, without its header. */
    public static List<String[]> data(String name, String separator) throws IOException {
        return Files.readAllLines(ROOT.resolve("tests/data/" + name)).stream()
                .skip(1)
                .map(line -> line.split(separator))
                .toList();
    }

    public static double decimalComma(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** An empty system in a new project, under a criteria profile, with parameters given as key=value. */
    public static WaterSystem system(String profile, String... parameters) {
        Project project = Catalogues.newProject();
        WaterSystem system = MAKE.createWaterSystem();
        system.setName("S");
        system.setCriteria(byId(project.getCriteria(), profile));
        project.getSystems().add(system);
        return set(system, parameters);
    }

    public static WaterSystem set(WaterSystem system, String... parameters) {
        for (String parameter : parameters) {
            String[] pair = parameter.split("=", 2);
            Settings.put(system.getParameters(), pair[0], pair[1]);
        }
        return system;
    }

    public static Project project(WaterSystem system) {
        return (Project) system.eContainer();
    }

    public static <T extends Identified> T byId(List<T> list, String id) {
        return list.stream().filter(item -> id.equals(item.getId())).findFirst().orElseThrow();
    }

    public static Pipe pipe(WaterSystem system, String id) {
        return (Pipe) byId(system.getLinks(), id);
    }

    public static <N extends Node> N add(WaterSystem system, N node, String id, double ground) {
        node.setId(id);
        node.setGround(ground);
        system.getNodes().add(node);
        return node;
    }

    public static Junction junction(WaterSystem system, String id, double ground) {
        return add(system, MAKE.createJunction(), id, ground);
    }

    public static TappingPoint tapping(WaterSystem system, String id, double ground, double pressure) {
        TappingPoint point = add(system, MAKE.createTappingPoint(), id, ground);
        point.setPressure(pressure);
        return point;
    }

    public static <L extends Link> L join(WaterSystem system, L link, String id, Node from, Node to) {
        link.setId(id);
        link.setFrom(from);
        link.setTo(to);
        system.getLinks().add(link);
        return link;
    }

    /** @param type a catalogue id, or null for an automatic size */
    public static Pipe pipe(WaterSystem system, String id, Node from, Node to, double length, String type) {
        Pipe pipe = join(system, MAKE.createPipe(), id, from, to);
        pipe.setLength(length);
        pipe.setType(type == null ? null : byId(project(system).getPipeTypes(), type));
        return pipe;
    }

    public static Junction drawing(Junction junction, double litresPerSecond) {
        Demand demand = MAKE.createDemand();
        demand.setFlow(litresPerSecond / 1000);
        junction.getDemands().add(demand);
        return junction;
    }
}
