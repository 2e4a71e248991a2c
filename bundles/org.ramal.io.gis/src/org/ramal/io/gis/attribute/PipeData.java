package org.ramal.io.gis.attribute;

import static org.ramal.io.gis.attribute.Attribute.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Geometry;
import org.ramal.io.Feature;
import org.ramal.io.Imports;
import org.ramal.model.LinkStatus;
import org.ramal.model.Pipe;
import org.ramal.model.RamalPackage;
import org.ramal.model.graph.Measures;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Gives pipes what the fields of their lines say. A line that became several pipes shares its length and lots among them. */
final class PipeData {
    /** Hazen-Williams coefficients are above this, and roughnesses in millimetres below. */
    private static final double LEAST_C = 20;

    private final PipeSizes sizes;
    private final List<String> stretched = new ArrayList<>();
    private final Set<String> states = new TreeSet<>();
    private boolean absolute;

    PipeData(Importer.Request request) throws UserException {
        sizes = new PipeSizes(request);
    }

    /** @param drawn the length of all the line's parts, also those that gave no pipe */
    void apply(LayerFields fields, Feature line, double drawn, List<Pipe> pipes) throws UserException {
        sizes.apply(fields, line, pipes);
        share(fields, line, drawn, pipes);
        Optional<Double> roughness = fields.positive(line, Attribute.ROUGHNESS);
        Optional<Double> loss = fields.positive(line, Attribute.MINOR_LOSS);
        if (loss.isPresent()) {
            pipes.get(0)
                    .setMinorLoss(fields.allowed(
                            line, Attribute.MINOR_LOSS, loss.get(), RamalPackage.Literals.PIPE__MINOR_LOSS));
        }
        String status = fields.text(line, Attribute.STATUS).orElse("open");
        for (Pipe pipe : pipes) {
            if (roughness.isPresent() && roughness.get() >= LEAST_C) {
                pipe.setHazenWilliams(fields.allowed(
                        line, Attribute.ROUGHNESS, roughness.get(), RamalPackage.Literals.PIPE__HAZEN_WILLIAMS));
            } else if (roughness.isPresent()) {
                pipe.setRoughness(fields.allowed(
                        line, Attribute.ROUGHNESS, roughness.get() / 1000, RamalPackage.Literals.PIPE__ROUGHNESS));
                absolute = true;
            }
            switch (LayerFields.key(status)) {
                case "open", "aberto", "aberta" -> pipe.setStatus(LinkStatus.OPEN);
                case "closed", "fechado", "fechada" -> pipe.setStatus(LinkStatus.CLOSED);
                case "existing", "existente" -> pipe.setExisting(true);
                case "cv" -> checkValve(pipe, line, pipes.size() == 1, status);
                default -> states.add(LayerFields.brief(status));
            }
            OwnData.read(fields, line, pipe);
        }
    }

    private void checkValve(Pipe pipe, Feature line, boolean whole, String status) {
        if (!whole) {
            states.add(status);
            return;
        }
        if (line.place(0).distanceTo(NetworkData.place(pipe.getTo()))
                < line.place(0).distanceTo(NetworkData.place(pipe.getFrom()))) {
            Geometry.reverse(pipe);
        }
        pipe.setCheckValve(true);
    }

    private void share(LayerFields fields, Feature line, double drawn, List<Pipe> pipes) throws UserException {
        Optional<Double> length = fields.positive(line, Attribute.LENGTH);
        double lots = fields.allowed(
                line,
                Attribute.LOTS,
                fields.number(line, Attribute.LOTS).orElse(0.0),
                RamalPackage.Literals.PIPE__LOTS);
        double total = pipes.stream().mapToDouble(Measures::length).sum();
        if (length.isPresent() && Math.abs(length.get() - drawn) > Math.max(2, 0.1 * drawn)) {
            stretched.add(fields.name(line));
        }
        // Joined ends move a little; more than that is a part that gave no pipe.
        double whole = total < 0.9 * drawn ? drawn : total;
        double passed = 0;
        for (Pipe pipe : total > 0 ? pipes : List.<Pipe>of()) {
            double own = Measures.length(pipe);
            pipe.setLots((int) (Math.round(lots * (passed + own) / total) - Math.round(lots * passed / total)));
            passed += own;
            if (length.isPresent() && Math.abs(length.get() * own / whole - own) > 0.01) {
                pipe.setLength(fields.allowed(
                        line, Attribute.LENGTH, length.get() * (own / whole), RamalPackage.Literals.PIPE__LENGTH));
            }
        }
    }

    void report(List<Finding> findings) {
        sizes.report(findings);
        if (!stretched.isEmpty()) {
            findings.add(
                    Imports.finding(Finding.Severity.WARNING, MESSAGES, "lengths-differ", Text.listing(stretched)));
        }
        if (!states.isEmpty()) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "status-unread", Text.listing(states)));
        }
        if (absolute) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "roughness-absolute"));
        }
    }
}
