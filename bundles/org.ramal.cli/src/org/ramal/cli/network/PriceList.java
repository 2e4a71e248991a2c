package org.ramal.cli.network;

import static org.ramal.cli.RamalCommand.MESSAGES;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ramal.core.key.NetworkKeys;
import org.ramal.edit.sheet.Delimited;
import org.ramal.hydraulics.looped.PipeNetwork;
import org.ramal.io.CellNumbers;
import org.ramal.io.TextFiles;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.model.Quote;
import org.ramal.model.RamalFactory;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.SafeFiles;
import org.ramal.solver.sizing.ListedSizing.Listed;
import org.ramal.text.UserException;

/** The diameters of {@code ramal size}, with the roughness as it is written: C, or millimetres for Darcy-Weisbach. */
record PriceList(Path file, List<Listed> sizes) {
    private static final List<String> COLUMNS = List.of("diameter_mm", "roughness", "price_per_m");

    static PriceList read(Path file) throws UserException {
        String text;
        try {
            text = TextFiles.decode(TextFiles.bytes(file));
        } catch (IOException failure) {
            throw SafeFiles.unreadable(file, failure);
        }
        char separator = Delimited.separatorOf(text);
        List<Delimited.Line> lines = Delimited.read(text, separator).stream()
                .filter(line -> !line.isBlank())
                .toList();
        List<String> header = lines.isEmpty()
                ? List.of()
                : lines.get(0).cells().stream()
                        .map(name -> name.strip().toLowerCase(Locale.ROOT))
                        .toList();
        if (lines.size() < 2 || !header.contains(COLUMNS.get(0)) || !header.contains(COLUMNS.get(2))) {
            throw new UserException(MESSAGES.text("size.columns", file, String.join(",", COLUMNS)));
        }
        CellNumbers numbers = new CellNumbers();
        // Where commas part the cells, they cannot be decimal ones.
        if (separator == ',') {
            numbers.expect('.');
        }
        lines.stream()
                .flatMap(line -> line.cells().stream())
                .map(String::strip)
                .filter(cell -> !numbers.readings(cell).isEmpty())
                .forEach(numbers::learn);
        List<Listed> sizes = new ArrayList<>();
        for (Delimited.Line line : lines.subList(1, lines.size())) {
            double[] values = new double[COLUMNS.size()];
            for (int index = 0; index < values.length; index++) {
                int column = header.indexOf(COLUMNS.get(index));
                String cell = line.cell(column).strip();
                List<Double> readings = numbers.readings(cell);
                values[index] = readings.size() == 1 ? readings.get(0) : Double.NaN;
                if (line.cells().size() > header.size() || !(values[index] > 0) && !(index == 1 && cell.isEmpty())) {
                    throw new UserException(MESSAGES.text("size.cell", file, line.number(), COLUMNS.get(index), cell));
                }
            }
            sizes.add(new Listed(values[0] / 1000, values[1], values[2]));
        }
        return new PriceList(file, sizes);
    }

    /** A C that is taken for millimetres, or the reverse, would give a wrong design without a word. */
    List<Listed> inSi(PipeNetwork.Friction friction) throws UserException {
        if (sizes.stream()
                .anyMatch(size -> friction == PipeNetwork.Friction.HAZEN_WILLIAMS
                        ? size.roughness() < 20
                        : size.roughness() >= 20)) {
            throw new UserException(MESSAGES.text("size.roughness", file));
        }
        return sizes.stream()
                .map(size -> new Listed(
                        size.bore(),
                        size.roughness() / (friction == PipeNetwork.Friction.DARCY_WEISBACH ? 1000 : 1),
                        size.price()))
                .toList();
    }

    /** As a series of the catalogue, which every system's network then uses. */
    void addTo(Project project) {
        String series = "list" + project.getPipeTypes().size();
        for (Listed size : sizes) {
            PipeType type = RamalFactory.eINSTANCE.createPipeType();
            type.setId(series + "-" + project.getPipeTypes().size());
            type.setSeries(series);
            type.setFamily(file.getFileName().toString());
            type.setDn((int) Math.round(size.bore() * 1000));
            type.setBore(size.bore());
            type.setHazenWilliams(size.roughness() >= 20 ? size.roughness() : null);
            type.setRoughness(size.roughness() < 20 ? size.roughness() / 1000 : null);
            project.getPipeTypes().add(type);
            Quote quote = RamalFactory.eINSTANCE.createQuote();
            quote.setItem("pipe:" + type.getId());
            quote.setPrice(size.price());
            project.getQuotes().add(quote);
        }
        project.getSystems().forEach(system -> Settings.put(system.getParameters(), NetworkKeys.SERIES.name(), series));
    }
}
