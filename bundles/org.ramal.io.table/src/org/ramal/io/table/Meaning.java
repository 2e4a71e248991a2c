package org.ramal.io.table;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
            "id|trechos?|nos?|node|pipe|reach|nome|name|identificacao|codigo( d.*|"
                    + " sinapi)?|cod|code|pontos?|point|pt|p|(n|no|numero) do (trecho|no|ponto)"),
    FROM(null, "(no )?(de |a )?(montante|mont|inicial|inicio|origem)|de|no 1|from( node)?|(start|upstream) node"),
    TO(null, "(no )?(de |a )?(jusante|jus|final|fim|destino)|para|ate|no 2|to( node)?|(end|downstream) node"),
    LENGTH(Unit.METRE, "(extensao|comprimento)( do trecho)?|ext|comp|length|l"),
    LOTS(Unit.COUNT, "((n|no|numero) de )?(lotes|economias|casas|ligacoes|residencias|domicilios)|lots|houses"),
    DN(Unit.MILLIMETRE, "dn|diametro( nominal)?|diam|(nominal )?diameter"),
    FROM_GROUND(
            Unit.METRE, "(cota|ct)( do)?( terreno)?( de| a)? (montante|mont|inicial)|(start|upstream) ground( level)?"),
    TO_GROUND(Unit.METRE, "(cota|ct)( do)?( terreno)?( de| a)? (jusante|jus|final)|(end|downstream) ground( level)?"),
    X(Unit.METRE, "(coordenada |coord |utm )?(x|e|este|leste)( utm)?|east(ing)?"),
    Y(Unit.METRE, "(coordenada |coord |utm )?(y|n|norte)( utm)?|north(ing)?"),
    GROUND(Unit.METRE, "z|h|ct|cota( z|( do)? terreno( natural)?)?|elevacao|altitude|elev(ation)?|ground( level)?"),
    FLOW(Unit.LITRE_PER_SECOND, "(vazao|demanda|consumo)( concentrada| pontual| no no| nodal)?|demand|flow"),
    STATION(null, "estacas?|est|station"),
    DISTANCE(Unit.METRE, "distancia( acumulada)?|dist|distance|progressiva"),
    DESCRIPTION(null, "(descricao|discriminacao|especificacao)( .*)?|description"),
    UNIT(null, "unidade( de medida)?|un|und|unid|unit"),
    PRICE(Unit.COUNT, "(preco|custo|valor)( (unit|unitario|mediano|medio))?( r)?|custo total|(unit )?(price|cost)");

    private static final Pattern NAMED_UNIT = Pattern.compile(
            "(?i)\\s*(?:[(\\[]([^)\\]]*)[)\\]]|[ _](?:em |in )?(m|km|mm|cm|ft|lps|l/s|m3/h|m³/h))\\s*$");
    private static final Map<String, Unit> UNITS = Map.of(
            "m",
            Unit.METRE,
            "metros",
            Unit.METRE,
            "km",
            Unit.of("km", "length", 1000, 3),
            "cm",
            Unit.of("cm", "length", 0.01, 0),
            "mm",
            Unit.MILLIMETRE,
            "ft",
            Unit.of("ft", "length", 0.3048, 2),
            "l s",
            Unit.LITRE_PER_SECOND,
            "lps",
            Unit.LITRE_PER_SECOND,
            "m3 h",
            Unit.CUBIC_METRE_PER_HOUR,
            "m3 s",
            Unit.CUBIC_METRE_PER_SECOND);

    /** The unit of a title that names none; null for a column of words. */
    final Unit unit;

    private final Pattern titles;

    Meaning(Unit unit, String titles) {
        this.unit = unit;
        this.titles = Pattern.compile(titles);
    }

    static Optional<Meaning> of(String title) {
        String name = title.length() > 200
                ? ""
                : TextFiles.plain(NAMED_UNIT.matcher(title).replaceFirst(""));
        return Stream.of(values())
                .filter(meaning -> meaning.titles.matcher(name).matches())
                .findFirst();
    }

    /** The unit that a title names, or else this one's own; empty when it names one that cannot be this column's. */
    Optional<Unit> unitOf(String title) {
        Matcher named = NAMED_UNIT.matcher(title);
        if (unit == Unit.COUNT || title.length() > 200 || !named.find()) {
            return Optional.of(unit);
        }
        String symbol = TextFiles.plain(Objects.requireNonNullElse(named.group(1), named.group(2)));
        return Optional.ofNullable(Set.of("", "utm").contains(symbol) ? unit : UNITS.get(symbol))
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
