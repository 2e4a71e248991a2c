package org.ramal.io.gis.attribute;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ramal.io.Feature;
import org.ramal.io.LayerRole;
import org.ramal.text.Messages;
import org.ramal.text.Text;

/** What a field of a map can mean, with the names that suggest it, the likeliest first. */
public enum Attribute {
    ID(On.BOTH, "dcid", "id", "codigo|cod|code", "trecho|no|node", "name|nome"),
    KIND(On.POINTS, "kind"),
    FROM(On.LINES, "node1|from|fromnode|startnode|no(de)?(mont(ante)?|ini(cial)?)"),
    TO(On.LINES, "node2|to|tonode|endnode|no(de)?(jus(ante)?|fim|fin(al)?)"),
    LENGTH(On.LINES, "(length|comprimento|compriment|comprim|compr|comp|extensao|ext)m?"),
    DN(On.LINES, "(dn|diam(etro)?nom(inal)?|bitola)(mm)?", "(diameter|diametro|diam)(mm?)?"),
    BORE(On.LINES, "(bore|di|dint|diam(etro)?int(erno)?|innerdiam(eter)?)(mm?)?"),
    OUTER(On.LINES, "(de|dext|od|diam(etro)?ext(erno)?|outerdiam(eter)?)(mm?)?"),
    MATERIAL(On.LINES, "material|mat|materia"),
    CLASS(On.LINES, "classe|pressureclass|sdr"),
    ROUGHNESS(On.LINES, "(roughness|rugosidade|rugosidad|rugos|coefhw|chw|hw)(mm)?"),
    MINOR_LOSS(On.LINES, "minorloss"),
    STATUS(On.LINES, "status|initialstatus"),
    GROUND(
            On.BOTH,
            "(elevation|elevacao|elevatio|elev|ground|cota(terreno|terr?|tn)?|ct)m?",
            "(altitude|alt|level|nivel|contour|curva|z|pointz)m?"),
    FROM_GROUND(On.LINES, "(cota|ct)(mont(ante)?|ini(cial)?|m)|fromground"),
    TO_GROUND(On.LINES, "(cota|ct)(jus(ante)?|fim|fin(al)?|j)|toground"),
    LOTS(On.BOTH, "(n|num|qtd|qtde)?(lots|lotes|ligacoes|economias|casas|domicilios|familias|units)"),
    /** A bare "consumo" is a utility's m³ a month, so it needs its unit. */
    FLOW(On.POINTS, "(demand|basedemand|demanda|vazao)(lps|ls)?|(consumo|q)(lps|ls)"),
    FLOW_M3H(On.POINTS, "(demand|demanda|consumo|vazao|q)m3h"),
    HEAD(On.POINTS, "head|basehead|totalhead|sourcem|cotapiez(ometrica)?"),
    /** The other values of an element that Ramal exported. */
    DATA(On.BOTH, "ramaldata");

    static final Messages MESSAGES = Messages.beside(Attribute.class);

    private enum On {
        LINES,
        POINTS,
        BOTH
    }

    private final On on;
    private final List<Pattern> names;

    Attribute(On on, String... names) {
        this.on = on;
        this.names = Stream.of(names).map(Pattern::compile).toList();
    }

    /** As it is typed after {@code --column}. */
    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Text label() {
        return MESSAGES.text("attribute." + word());
    }

    List<Pattern> names() {
        return names;
    }

    /** Whether it says anything of a feature in a layer with a role. */
    boolean fits(Feature feature, LayerRole role) {
        boolean line = feature.kind() == Feature.Kind.LINE;
        return switch (role) {
            case CONTOURS -> this == GROUND;
            case HOUSES -> this == ID || this == LOTS;
            // One level for a whole pipe is the ground at neither end.
            default -> this == GROUND ? !line : on == On.BOTH || line == (on == On.LINES);
        };
    }
}
