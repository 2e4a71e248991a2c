package org.ramal.io;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.text.Text;

/** What a layer can be used as. The first whose words begin a word of a layer's name is suggested for it. */
public enum LayerRole {
    CONTOURS("curva(?!s? ?(de"
            + " )?(11|22|45|90))|nivel|cota(?!gem|cao)|contour|altimetr|relevo|mestra|terreno|terrain|isolinha"),
    MAIN("adutora|aducao|recalque|rising"),
    HOUSES(
            "casa(?!s? (d[aeo]s?"
                + " )?(bomba|maquina|quimica|comando|forca))|lote(?!amento)|edific|resid(?!u)|domicil|moradia|house|lots?\\b|building"),
    PIPES(
            "(agua)?redes?(?![a-z])|rede(de)?(agua|dist|proj|exist|abast)|tubo|tubula|encanamento|trecho|pipe|network|rda\\b|pvc|pead|defofo|[dp]n"
                + " ?\\d"),
    STREETS("ruas?(?![a-z])|arruamento|logradouro|vias?(?![a-z])|viari[ao]|estrada|rodovia|street|road|highway"),
    BACKGROUND(".");

    /** Other services and other networks, whose layers share the words of water supply. */
    private static final Pattern FOREIGN =
            Pattern.compile("esgot|sanitar|sewer|sewage|pluvia|drena|drain|storm|galeria|bueiro|manilha"
                + "|coletor|emissario|interceptor|efluente|eletr|electr|energia|ilumin|tensao|telef|telec|internet|gasoduto|oleoduto|viari[ao]|hidrograf|geodes|triangul|\\bgas\\b|^trechos?"
                + " (d[aeo] )?(rio|riacho|estrada|rodovi|ferrovi)");

    /** Words that mean another service only where water is not named too: MT is also a state, and fibre a material. */
    private static final Pattern FOREIGN_ALONE = Pattern.compile(
            "\\b(esg|ses|rce|pluv|dren|ap|ele|elet|[abm]t|tel|tv|luz|fibra|dados|logica|postes?|power|irrig\\w*)\\b");

    /** Leaders, dimensions and details, whose lines stand for no pipe. */
    private static final Pattern ANNOTATION = Pattern.compile(
            "\\b(textos?|txt|text|cotas?|dim|rotulos?|labels?|anno\\w*|anota\\w*|chamadas?|legendas?|simbolo\\w*|setas?|detalhes?|perfil|conexo\\w*|conexao|desativad\\w*)\\b");

    /** What is drawn of a street besides its axis, and what runs in it. */
    private static final Pattern NO_AXES = Pattern.compile(
            "meio ?fio|bordo|calcada|guia|sarjeta|alinhamento|kerb|curb|edge|esgot|sewer|drena|pluvia|eletr|ilumin");

    private final Pattern words;

    LayerRole(String words) {
        this.words = Pattern.compile("(?<![a-z])(?:" + words + ")");
    }

    /** The name of the option that gives a layer this role. */
    public String option() {
        return name().toLowerCase(Locale.ROOT) + "-layer";
    }

    Text label() {
        return Imports.MESSAGES.text("role." + name().toLowerCase(Locale.ROOT));
    }

    /** Lines that each keep one level are contours, unless their layer is named as something else. */
    private static boolean isLevelLines(Sketch.Layer layer) {
        return layer.features().stream()
                .allMatch(line -> line.kind() == Feature.Kind.LINE
                        && line.size() > 3
                        && IntStream.range(0, line.size()).allMatch(at -> line.level(at) == line.level(0)));
    }

    /** The words of a name, also of one such as RedeEsgoto. */
    private static String wordsOf(String name) {
        return TextFiles.plain(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "));
    }

    /** Whether a layer's name says that it belongs to something other than water supply, such as the sewers. */
    public static boolean isForeign(String layer) {
        String name = wordsOf(layer);
        return FOREIGN.matcher(name).find()
                || FOREIGN_ALONE.matcher(name).find() && !name.matches(".*(agua|water|adutora|abastec).*");
    }

    public boolean isNamedBy(String layer) {
        String name = wordsOf(layer);
        return switch (this) {
            case BACKGROUND -> true;
            case STREETS -> words.matcher(name).find() && !NO_AXES.matcher(name).find();
            case HOUSES -> words.matcher(name).find() && !isForeign(layer);
            case MAIN, PIPES ->
                words.matcher(name).find()
                        && !isForeign(layer)
                        && !ANNOTATION.matcher(name).find();
            // The levels of pipes and of water are not those of the ground.
            case CONTOURS ->
                words.matcher(name).find()
                        && !isForeign(layer)
                        && !name.contains("agua")
                        && !PIPES.words.matcher(name).find()
                        && !MAIN.words.matcher(name).find();
        };
    }

    boolean suits(Sketch.Layer layer) {
        String name = layer.name();
        boolean unnamed = this == CONTOURS
                && !isForeign(name)
                && Stream.of(MAIN, HOUSES, PIPES).noneMatch(role -> role.isNamedBy(name));
        return (isNamedBy(name) || unnamed && isLevelLines(layer))
                && switch (this) {
                    case CONTOURS -> layer.features().stream().anyMatch(Feature::hasLevels);
                    case MAIN, PIPES, STREETS ->
                        layer.of(Feature.Kind.LINE).findAny().isPresent();
                    case HOUSES, BACKGROUND -> !layer.features().isEmpty();
                };
    }
}
