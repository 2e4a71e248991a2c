package org.ramal.io.table;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ramal.io.TextFiles;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** What a column holds, and the titles by which it is known: without accents, case or unit. */
enum Meaning {
    ID(
            null,
            "f?id|trechos?|nos?|juncao|(pipe|link|node)( id)?|reach|nome|name|identificacao|codigo( d.*|"
                    + " sinapi)?|cod|code|pontos?|point|pto?|p|vertice|numero|num|(n|no|num|numero|nome|id)( d[eo])?"
                    + " (trecho|no|ponto)|(point|pt|ponto) (name|id|number|no)"),
    FROM(null, "de|no de|trecho de|no 1|node ?1|no ?i|from( node)?"),
    TO(null, "para|ate|(no|trecho) (para|ate)|no 2|node ?2|no ?f|to( node)?"),
    /** Both nodes in one cell, such as 1-2. */
    ENDS(null, "(?!)"),
    LENGTH(Unit.METRE, "(extensao|comprimento|ext|compr?)( do trecho| real| medida| l)?|length|l"),
    LOTS(
            Unit.COUNT,
            "((n|no|num|numero|qtde?|quant|quantidade)( de)?"
                    + " )?(lotes|economias|casas|ligacoes|residencias|domicilios)|lots|houses"),
    DN(
            Unit.MILLIMETRE,
            "dn( de)?|dn? (adotado|comercial)|d|ø|(diametro|diam|ø)( nominal| adotado| comercial)?( mm ou dn| dn("
                    + " de)?)?|(nominal )?diameter"),
    OUTER_DIAMETER(Unit.MILLIMETRE, "(diametro|diam|d|ø) (ext(erno)?( de)?|de)|de mm|dext|od|(outer|outside) diameter"),
    INNER_DIAMETER(Unit.MILLIMETRE, "(diametro|diam|d|ø) (int(erno)?( di)?|di)|di|dint|(inner|inside) diameter|bore"),
    FROM_GROUND(Unit.METRE, "ctm"),
    TO_GROUND(Unit.METRE, "ctj"),
    X(Unit.METRE, Words.GRID + "(x|e|([xye] )?(l?este|east(ing)?)( [xye])?|e [xy]|[xy] e)" + Words.SYSTEM),
    Y(Unit.METRE, Words.GRID + "(y|n|([xyn] )?(norte|north(ing)?)( [xyn])?|n [xy]|[xy] n)" + Words.SYSTEM),
    LONGITUDE(
            Unit.METRE,
            Words.GLOBE + "(longitude|long?|lng)( [a-z]| oeste| min\\w*| seg\\w*| grau.*| gms| dms| dec.*| dd)*"
                    + Words.SYSTEM),
    LATITUDE(
            Unit.METRE,
            Words.GLOBE + "(latitude|lat)( [a-z]| sul| min\\w*| seg\\w*| grau.*| gms| dms| dec.*| dd)*" + Words.SYSTEM),
    GROUND(
            Unit.METRE,
            Words.LEVEL
                    + "|(coordenadas? |coord |point |local )?(z|h|elevacao|elev(ation)?|ele|alt(itude)?|cota|height)("
                    + " [zh]| cota| do no)?|((alt(itude|ura)?|cota|elevacao|[zh])"
                    + " )?(ort(h?o(m(etrica|etric)?)?)?|normal)( h| height)?"),
    /** A height above the ellipsoid, as a GNSS receiver measures it. */
    ELLIPSOIDAL(
            Unit.METRE,
            "((alt(itude|ura)?|cota|elevacao|[zh]) )?(ell?ip(s(oid(al|e|ica)?)?)?|geom(etrica)?)( h| ht| height)?"),
    FLOW(
            Unit.LITRE_PER_SECOND,
            "(vazao|demanda|consumo)( concentrada| pontual| no no| nodal| base)?|(base )?demand|flow"),
    STATION(null, "(n |no )?(estacas?|est)( int(eiras?)?| n| no)?|estaqueamento|station"),
    /** The metres past a whole station. */
    FRACTION(
            Unit.METRE,
            "((estacas?|est) )?(frac(ao|ionaria)?|interm(ediaria)?|complemento|metros)( da estaca)?|(estacas?|est)"
                    + " m|fraction|plus"),
    DISTANCE(
            Unit.METRE,
            "(distancias?|dist)( horizontal)?|(distancias? |dist |extensao |comprimento"
                    + " )?(acum(ulad[ao])?|progressiva)|distance|chainage"),
    /** The distance from the row before. */
    PARTIAL_DISTANCE(
            Unit.METRE,
            "(distancias? |dist |extensao |comprimento )?parcial|(distancia|dist) entre (estacas|pontos)|partial"
                    + " distance"),
    DESCRIPTION(null, "(descricao|discriminacao|especificacao)( .*)?|description"),
    UNIT(null, "unidade( de medida)?|un|und|unid|unit"),
    PRICE(Unit.COUNT, "(preco|custo|valor)( (unit|unitario|mediano|medio))?( r)?|custo total|(unit )?(price|cost)");

    /** Parts of several titles. */
    private interface Words {
        String GRID = "(coordenadas? |coord |grid |local )?(planas )?(utm )?";
        String GLOBE = "(coordenadas? |coord |wgs ?84 )?(geograficas? |geodesicas? )?";
        String SYSTEM = "( utm)?( sirgas( ?2000)?| wgs ?84| sad ?69)?";
        String LEVEL =
                "(cotas?|c|nivel|elevacao|altitude)( d[eo])? (terreno|terr|tn|t)( natural)?|cotas?|ct|tn|terreno("
                        + " natural)?|ground( level)?";
    }

    private static final Pattern SIDE =
            Pattern.compile("\\b(?:de |a )?(?:(montante|mont|inicial|inicio|ini|origem|start|upstream)"
                    + "|jusante|jus|final|fim|destino|end|downstream)\\b");
    private static final Pattern NAMED_UNIT = Pattern.compile("(?i)\\s*(?:[(\\[]([^)\\]]*)[)\\]]|[ _](?:em |in"
            + " )?(m|km|mm|cm|ft|lps|l/s|m[3³]/h|l/h|(?:l|m[3³])/dia))\\s*$");
    private static final Pattern NO_UNIT = Pattern.compile(
            "|[xyzenhl]|d[nei]|l?este|norte|graus.*|(utm|sirgas|wgs|sad|ort|ell?ip|geom|nominal|externo|interno|terreno|acum).*");
    private static final Map<String, Unit> UNITS = Map.ofEntries(
            Map.entry("m", Unit.METRE),
            Map.entry("metros", Unit.METRE),
            Map.entry("km", Unit.of("km", "length", 1000, 3)),
            Map.entry("cm", Unit.of("cm", "length", 0.01, 0)),
            Map.entry("mm", Unit.MILLIMETRE),
            Map.entry("ft", Unit.of("ft", "length", 0.3048, 2)),
            Map.entry("l s", Unit.LITRE_PER_SECOND),
            Map.entry("lps", Unit.LITRE_PER_SECOND),
            Map.entry("l h", flow("L/h", 0.001 / 3600)),
            Map.entry("l dia", flow("L/d", 0.001 / 86_400)),
            Map.entry("m3 dia", flow("m³/d", 1.0 / 86_400)),
            Map.entry("m3 h", Unit.CUBIC_METRE_PER_HOUR),
            Map.entry("m3 s", Unit.CUBIC_METRE_PER_SECOND));

    /** The unit of a title that names none; null for a column of words. */
    final Unit unit;

    private final Pattern titles;

    Meaning(Unit unit, String titles) {
        this.unit = unit;
        this.titles = Pattern.compile(titles);
    }

    private static Unit flow(String symbol, double siFactor) {
        return Unit.of(symbol, Unit.LITRE_PER_SECOND.dimension(), siFactor, 1);
    }

    static Optional<Meaning> of(String title) {
        if (title.length() > 200) {
            return Optional.empty();
        }
        if (title.matches("(?i)n\\.? ?[º°]")) {
            return Optional.of(ID);
        }
        // What stands in brackets may be a part of the name, as in "X (Norte)".
        return named(TextFiles.plain(title)).or(() -> named(name(title)));
    }

    /** A title without its accents, case and unit. */
    static String name(String title) {
        return title.length() > 200
                ? ""
                : TextFiles.plain(NAMED_UNIT.matcher(title).replaceFirst(""));
    }

    private static Optional<Meaning> named(String name) {
        Matcher side = SIDE.matcher(name);
        if (side.find()) {
            boolean start = side.group(1) != null;
            String rest = TextFiles.plain(side.replaceFirst(""));
            if (rest.matches("|nos?|node|trechos?|pontos?")) {
                return Optional.of(start ? FROM : TO);
            }
            if (GROUND.titles.matcher(rest).matches() && !"h".equals(rest)) {
                return Optional.of(start ? FROM_GROUND : TO_GROUND);
            }
        }
        return Stream.of(values())
                .filter(meaning -> meaning.titles.matcher(name).matches())
                .findFirst();
    }

    /** The unit that a title names, or else this one's own; empty when it names one that cannot be this column's. */
    Optional<Unit> unitOf(String title) {
        Matcher named = NAMED_UNIT.matcher("km".equalsIgnoreCase(title.strip()) ? "(km)" : title);
        if (unit == Unit.COUNT || title.length() > 200 || !named.find() || this == LONGITUDE || this == LATITUDE) {
            return Optional.of(unit);
        }
        String symbol = TextFiles.plain(Objects.requireNonNullElse(named.group(1), named.group(2)));
        return Optional.ofNullable(NO_UNIT.matcher(symbol).matches() ? unit : UNITS.get(symbol))
                .filter(found -> found.dimension().equals(unit.dimension()));
    }

    /** The word in {@code --column 3=length}. */
    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Text label() {
        return TableImporter.MESSAGES.text("meaning." + word());
    }
}
