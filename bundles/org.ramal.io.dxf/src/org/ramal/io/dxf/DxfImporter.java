package org.ramal.io.dxf;

import static org.ramal.io.dxf.GroupCodeReader.MESSAGES;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Feature;
import org.ramal.io.Imports;
import org.ramal.io.LayerRole;
import org.ramal.io.Sketch;
import org.ramal.io.SketchImport;
import org.ramal.model.Backdrop;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.WaterSystem;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Imports the layers of a DXF drawing. */
public final class DxfImporter implements Importer {
    private static final List<LayerRole> ROLES = List.of(
            LayerRole.PIPES,
            LayerRole.MAIN,
            LayerRole.CONTOURS,
            LayerRole.HOUSES,
            LayerRole.STREETS,
            LayerRole.BACKGROUND);

    @Override
    public List<Question> questions(Request request) throws IOException, UserException {
        DxfReader drawing = new DxfReader(request.file(), request::checkCancelled);
        // Asking must not give the project a zone.
        Project scratch = RamalFactory.eINSTANCE.createProject();
        scratch.setCrs(request.project().getCrs());
        Georeference place = new Georeference(drawing, new Asking(request, scratch));
        Optional<Text> refusal = Optional.empty();
        try {
            place.apply();
        } catch (UserException unplaced) {
            // The questions are how the designer mends this, so they are still asked.
            refusal = Optional.of(unplaced.text());
        }
        BlockContent blocks = new BlockContent(drawing, request);
        List<Question> questions = new ArrayList<>(
                new SketchImport(drawing.sketch(), request).questions(ROLES, layer -> Optional.empty()));
        questions.replaceAll(question -> marked(question, drawing.unseen()));
        if (!drawing.copies().isEmpty()) {
            questions.add(blocks.question());
        }
        Question system = place.question();
        questions.add(
                new Question(system.label(), refusal.orElse(system.detail()), system.answers(), system.suggested()));
        questions.add(place.unit().question());
        return questions;
    }

    /** A request whose project is a stand-in. */
    private record Asking(Request real, Project project) implements Request {
        @Override
        public Path file() {
            return real.file();
        }

        @Override
        public WaterSystem system() {
            return real.system();
        }

        @Override
        public List<String> option(String name) {
            return real.option(name);
        }

        @Override
        public void checkCancelled() {
            real.checkCancelled();
        }
    }

    /** A layer that the drawing hides is often an older design, and is not suggested. */
    private static Question marked(Question question, Unseen unseen) {
        Answer first = question.answers().get(0);
        return "skip-layer".equals(first.option())
                ? new Question(
                        question.label(),
                        unseen.describe(first.value(), question.detail()),
                        question.answers(),
                        unseen.isHidden(first.value()) ? 0 : question.suggested())
                : question;
    }

    @Override
    public List<Finding> read(Request request) throws IOException, UserException {
        DxfReader drawing = new DxfReader(request.file(), request::checkCancelled);
        Sketch sketch = drawing.sketch();
        SketchImport work = new SketchImport(sketch, request);
        boolean empty = sketch.features().findAny().isEmpty();
        if (!work.hasRoles()) {
            throw new Undecided(
                    empty ? drawing.unseen().whyEmpty(request.file()) : MESSAGES.text("choose-layers", request.file()));
        }
        checkHeld(drawing, request);
        Georeference place = new Georeference(drawing, request);
        place.apply();
        if (place.unit().doubt().isPresent()) {
            throw new UserException(place.unit().doubt().get());
        }
        List<Finding> findings = new ArrayList<>(place.findings());
        findings.addAll(new BlockContent(drawing, request).findings());
        findings.addAll(drawing.unseen().findings(ChosenLayers.names(sketch, request, ChosenLayers.designRoles())));
        checkStrays(sketch, request, findings);
        findings.addAll(work.run());
        // Contours help to read a plan, so they show under it too.
        List<String> shown = Stream.concat(
                        work.layers(LayerRole.BACKGROUND).stream(), work.layers(LayerRole.CONTOURS).stream())
                .map(Sketch.Layer::name)
                .distinct()
                .toList();
        if (!shown.isEmpty()) {
            Backdrop backdrop = SketchImport.link(request);
            backdrop.setMetresPerUnit(place.unit().unit().metres());
            backdrop.setCrs(place.kept().orElse(null));
            backdrop.getLayers().removeAll(shown);
            backdrop.getLayers().addAll(shown);
            findings.add(note("background-added", Text.listing(shown)));
        }
        return findings;
    }

    /** Refuses a chosen layer whose content is all out of sight, saying where it is. */
    private static void checkHeld(DxfReader drawing, Request request) throws UserException {
        for (LayerRole role : ChosenLayers.designRoles()) {
            for (String name : request.option(role.option())) {
                if (drawing.unseen().holds(name)
                        && drawing.sketch()
                                .find(name)
                                .filter(layer -> !layer.features().isEmpty())
                                .isEmpty()) {
                    throw new UserException(MESSAGES.text(
                            "layer-unseen",
                            request.file(),
                            name,
                            drawing.unseen().describe(name, MESSAGES.text("layer.empty"))));
                }
            }
        }
    }

    /** A legend at the origin is often drawn on the layers that it explains. */
    private static void checkStrays(Sketch sketch, Request request, List<Finding> findings) {
        Spread chosen = new Spread(ChosenLayers.features(sketch, request, ChosenLayers.designRoles())
                .filter(feature -> feature.kind() != Feature.Kind.SYMBOL));
        int placed = chosen.inUtm(1).count();
        if (placed > 0 && placed < chosen.count()) {
            findings.add(warning("strays", chosen.count() - placed));
        }
    }

    static Finding note(String code, Object... arguments) {
        return Imports.finding(Finding.Severity.NOTE, MESSAGES, code, arguments);
    }

    static Finding warning(String code, Object... arguments) {
        return Imports.finding(Finding.Severity.WARNING, MESSAGES, code, arguments);
    }
}
