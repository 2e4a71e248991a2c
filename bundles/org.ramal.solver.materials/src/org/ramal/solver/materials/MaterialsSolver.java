package org.ramal.solver.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ramal.catalog.Articles;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.solver.common.Shared;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** The bill of materials and services. */
public final class MaterialsSolver implements Solver {
    static final Messages MESSAGES = Messages.beside(MaterialsSolver.class);

    private static final NumberParameter DEFLECTION = number(
                    "deflection_deg", "α", Unit.of("°", "angle", 1, 2), "[11.25,45]")
            .withDefault(11.25);

    static NumberParameter number(String name, String symbol, Unit unit, String range) {
        return new NumberParameter(MESSAGES, "materials." + name, symbol, unit, range);
    }

    static Figure quantity(String equation, Figure... inputs) {
        return Figure.derive("quantity", MESSAGES.text("column.quantity"), equation, Unit.NONE, inputs);
    }

    static Figure connections(double count) {
        return Figure.of("materials.connections", MESSAGES.text("materials.connections"), "N", count, Unit.COUNT);
    }

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(List.of(
                Trenches.WASTE,
                DEFLECTION,
                Trenches.WIDTH,
                Shared.COVER,
                MainLaying.DEEPENING,
                Trenches.BED,
                Trenches.HAND,
                Trenches.HARD,
                Trenches.ROCK,
                Trenches.UNSHORED,
                Trenches.BULKING,
                Trenches.HAUL,
                Pavings.USUAL,
                Pavings.MARGIN,
                BlockPressures.TEST,
                ThrustBlocks.SOIL,
                ThrustBlocks.LEAST,
                Connections.SERVICE,
                Connections.WIDTH,
                Connections.DEPTH,
                Connections.PAVED,
                Wells.NEW_WELL,
                Preliminaries.SITE,
                Preliminaries.MANAGEMENT,
                Suggestions.RELIEF,
                Suggestions.SECTOR,
                Suggestions.UNDECIDED));
        SiteTests.parameters().forEach(all::add);
        return all;
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return !context.graph().isSimulated()
                && (context.has(NetworkKeys.TOPIC)
                        || context.has(PumpingKeys.TOPIC)
                        || context.has(ReservoirKeys.TOPIC));
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        if (context.project().getArticles().isEmpty()) {
            context.report(Finding.design(Finding.Severity.NOTE, MESSAGES, "articles-absent"));
            return;
        }
        Articles articles = articles(context.project());
        Layout layout = new Layout(context);
        Takeoff takeoff = new Takeoff(context.project(), articles, new Joints(articles, context.get(DEFLECTION)));
        new Equipment(context, takeoff).count();
        new SurgeDevices(context, layout, takeoff).count();
        Tanks tanks = new Tanks(context, layout, takeoff);
        tanks.count();
        Trenches.requireLengths(context, layout);
        new Fittings(context, layout, takeoff).count();
        Table suggestions = Suggestions.count(context, layout, takeoff);
        Map<Pipe, LaidPipe> laid = new MainLaying(context, layout, takeoff).lay();
        Trenches trenches = new Trenches(context, takeoff, laid);
        Figure length = trenches.measure(layout);
        tanks.reservoirs();
        double connections = Connections.count(context, layout, takeoff);
        new Preliminaries(context, takeoff).count(length);
        Appurtenances around = new Appurtenances(context, layout, takeoff);
        around.count();
        List<ThrustBlocks.Block> blocks = new ThrustBlocks(context, layout, takeoff).count(around.anchored);
        int unresolved = takeoff.reportLacking(context);
        if (!takeoff.assemblies.absent.isEmpty()) {
            context.report(Finding.design(
                    Finding.Severity.WARNING,
                    MESSAGES,
                    "assemblies-absent",
                    Text.listing(List.copyOf(takeoff.assemblies.absent))));
        }

        context.add(new Paragraph(MESSAGES.text("method")));
        if (laid.values().stream().anyMatch(pipe -> pipe.over(0).length() > 0)) {
            context.add(new Paragraph(MESSAGES.text("laying-method")));
        }
        Stream.of(
                        length,
                        connections(connections),
                        Figure.of(
                                "materials.unresolved",
                                MESSAGES.text("materials.unresolved"),
                                "n",
                                unresolved,
                                Unit.COUNT))
                .filter(figure -> figure.value() > 0)
                .forEach(context::add);
        tabulate(context, takeoff, suggestions);
        new SiteTests(context, layout).publish();
        WorkTables.pipes(context, trenches.stretches());
        WorkTables.blocks(context, blocks);
        takeoff.assemblies.units.publish(context);
        UnitTables.trenches(context, trenches.stretches());
        WorkTables.places(context, takeoff, around.boxes, blocks);
        LayingTables.profile(context, laid);
        LayingTables.joints(context, takeoff);
    }

    private static void tabulate(SolverContext context, Takeoff takeoff, Table suggestions) {
        List<Takeoff.Line> lines = takeoff.lines();
        WaterSystem system = context.system();
        MaterialsTables.give(context, MaterialsTables.items(lines), "description", "unit", "quantity", "bars");
        MaterialsTables.give(
                context, MaterialsTables.quantities(lines), "stage", "description", "calculation", "unit", "quantity");
        if (!takeoff.assemblies.dimensions.isEmpty()) {
            MaterialsTables.give(
                    context,
                    MaterialsTables.dimensions(takeoff.assemblies.dimensions),
                    "group",
                    "place",
                    "meaning",
                    "symbol",
                    "calculation",
                    "value");
        }
        context.publish(suggestions);
        Suggestions.adopted(suggestions).ifPresent(context::print);
        context.publish(
                MaterialsTables.pieces("materials.nodes", system.getNodes(), ElementId.Kind.NODE, takeoff.pieces));
        MaterialsTables.give(
                context,
                MaterialsTables.byNode(system.getNodes(), takeoff.pieces),
                "node",
                "specification",
                "quantity",
                "unit");
        MaterialsTables.give(
                context,
                MaterialsTables.pieces("materials.links", system.getLinks(), ElementId.Kind.LINK, takeoff.pieces),
                "id",
                "pieces");
    }

    private static Articles articles(Project project) throws InputException {
        try {
            return new Articles(project);
        } catch (UserException invalid) {
            throw new InputException(Finding.input(MESSAGES, "article-invalid", invalid.text()));
        }
    }
}
