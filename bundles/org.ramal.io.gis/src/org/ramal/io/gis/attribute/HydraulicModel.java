package org.ramal.io.gis.attribute;

import static org.ramal.io.gis.attribute.Attribute.MESSAGES;

import java.util.List;
import java.util.Optional;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.hydraulics.looped.PipeNetwork;
import org.ramal.io.Imports;
import org.ramal.io.LayerRole;
import org.ramal.model.Pipe;
import org.ramal.model.WaterSystem;
import org.ramal.solver.simulation.Options;
import org.ramal.text.UserException;

/** Layers that hold a model for EPANET, as QWater's do, become a simulated system, as its INP file would. */
public final class HydraulicModel {
    private static final String OPTION = "as";
    private static final String MODEL = "model";
    private static final String DESIGN = "design";

    private final Importer.Request request;
    private final boolean possible;
    private final boolean likely;

    /** To be made before anything is imported. */
    public HydraulicModel(List<LayerFields> layers, Importer.Request request) {
        this.request = request;
        WaterSystem system = request.system();
        possible = system.getNodes().isEmpty() && layers.stream().anyMatch(layer -> layer.has(Attribute.ROUGHNESS));
        // Only a design takes a demand from lots and houses.
        likely = possible
                && system.getHouses().isEmpty()
                && layers.stream().anyMatch(layer -> layer.has(Attribute.MINOR_LOSS) && layer.has(Attribute.BORE))
                && layers.stream().anyMatch(layer -> layer.has(Attribute.HEAD))
                && layers.stream()
                        .noneMatch(layer -> layer.has(Attribute.LOTS)
                                || layer.role() == LayerRole.HOUSES
                                || layer.role() == LayerRole.MAIN);
    }

    private boolean wanted() throws UserException {
        Optional<String> word = Imports.last(request, OPTION);
        if (word.isPresent() && !List.of(MODEL, DESIGN).contains(word.get())) {
            throw new UserException(MESSAGES.text("bad-as", request.file(), word.get()));
        }
        boolean wanted = word.map(MODEL::equals).orElse(likely);
        if (wanted && !possible) {
            throw new UserException(MESSAGES.text("no-model", request.file()));
        }
        return wanted;
    }

    public List<Importer.Question> questions() {
        return possible
                ? List.of(new Importer.Question(
                        MESSAGES.text("as"),
                        MESSAGES.text("as.detail"),
                        List.of(
                                new Importer.Answer(MESSAGES.text("as.design"), OPTION, DESIGN),
                                new Importer.Answer(MESSAGES.text("as.model"), OPTION, MODEL)),
                        likely ? 1 : 0))
                : List.of();
    }

    /** Once the pipes have their data. */
    public void apply(List<Finding> findings) throws UserException {
        if (!wanted()) {
            return;
        }
        WaterSystem system = request.system();
        List<Pipe> pipes = system.getLinks().stream()
                .filter(Pipe.class::isInstance)
                .map(Pipe.class::cast)
                .toList();
        boolean absolute = pipes.stream().anyMatch(pipe -> pipe.getRoughness() != null);
        if (absolute && pipes.stream().anyMatch(pipe -> pipe.getHazenWilliams() != null)) {
            throw new UserException(MESSAGES.text("roughness-mixed", request.file()));
        }
        PipeNetwork.Friction formula =
                absolute ? PipeNetwork.Friction.DARCY_WEISBACH : PipeNetwork.Friction.HAZEN_WILLIAMS;
        system.setSimulated(true);
        Options.put(system, Options.FORMULA, formula);
        // These two are about a design.
        findings.removeIf(
                finding -> List.of("roughness-absolute", "loops-drawn").contains(finding.code()));
        findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, absolute ? "model-darcy" : "model-hazen"));
    }
}
