package org.ramal.io;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ramal.text.Text;

/** What a layer can be used as. The first whose words are in a layer's name is suggested for it. */
public enum LayerRole {
    CONTOURS("curva|nivel|cota|contour|altimetr|relevo|mestra|terreno|terrain"),
    MAIN("adutora|recalque|rising"),
    HOUSES("casa|lote|edific|resid|domicil|moradia|house|lots?\\b|building"),
    PIPES("rede|tubo|tubula|trecho|pipe|network"),
    BACKGROUND(".");

    private final Pattern words;

    LayerRole(String words) {
        this.words = Pattern.compile(words);
    }

    /** The name of the option that gives a layer this role. */
    public String option() {
        return name().toLowerCase(Locale.ROOT) + "-layer";
    }

    Text label() {
        return Imports.MESSAGES.text("role." + name().toLowerCase(Locale.ROOT));
    }

    /** Lines that each keep one level are contours, whatever their layer is called. */
    private static boolean isLevelLines(Sketch.Layer layer) {
        return layer.features().stream()
                .allMatch(line -> line.kind() == Feature.Kind.LINE
                        && line.size() > 3
                        && IntStream.range(0, line.size()).allMatch(at -> line.level(at) == line.level(0)));
    }

    boolean suits(Sketch.Layer layer) {
        String name = TextFiles.plain(layer.name());
        // "Loteamento" is a place, and not its lots.
        boolean named = words.matcher(name.replace("loteamento", "") + " ").find();
        return (named || this == CONTOURS && isLevelLines(layer))
                && switch (this) {
                    case CONTOURS -> layer.features().stream().anyMatch(Feature::hasLevels);
                    case MAIN, PIPES -> layer.of(Feature.Kind.LINE).findAny().isPresent();
                    case HOUSES, BACKGROUND -> !layer.features().isEmpty();
                };
    }
}
