package org.ramal.io.table.prices;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a column of a table of prices holds, with its plain titles from the surest to the least sure. */
enum Role {
    ID(
            "(codigos?|cod)( d[aeo])? (composicao|cpu|insumo|servico|" + Facet.SOURCES + ")|codigos?|cod|code",
            "(codigos?|cod) (?!.*(agrupador|classe|tipo|grupo|familia|barras)).*|id",
            "insumo|composicao|identificacao",
            "nome|name"),
    DESCRIPTION(
            "(descricao|discriminacao|especificacao)(?!.*(agrupador|classe|tipo|grupo|familia))( .*)?|description",
            "nome( .*)?|name|servicos?|produto|denominacao"),
    UNIT("(unidade|unid|und|un)( de)?( medida| med)?|unit|um|u m", "(unidade|unid|und)(?!.*federa) .*"),
    COEFFICIENT("coeficientes?|coef|indice|consumo"),
    QUANTITY("(quantidades?|quant|qtde?|qte|quantity)( .*)?"),
    /** The composition that a row is a part of. */
    PARENT("composicao|(codigo|cod)( d[aeo])? composicao"),
    /** The code of a part, where the row's own code is its composition's. */
    PART("(codigo|cod)( d[aeo])? (item|insumo)|insumo"),
    /** Tells an input from a composition. */
    TYPE("tipo( d[eo])?( item)?", "classificacao|grupo"),
    BDI("bdi");

    private final List<Pattern> titles;

    Role(String... titles) {
        this.titles = Stream.of(titles).map(Pattern::compile).toList();
    }

    /** The column of each role that some plain titles have. */
    static Map<Role, Integer> find(List<String> titles) {
        Map<Role, Integer> columns = new EnumMap<>(Role.class);
        for (Role role : values()) {
            role.titles.stream()
                    .flatMap(form -> IntStream.range(0, titles.size())
                            .filter(at -> form.matcher(titles.get(at)).matches())
                            .boxed())
                    .filter(at -> !columns.containsValue(at))
                    .findFirst()
                    .ifPresent(at -> columns.put(role, at));
        }
        return columns;
    }

    /** The word in {@code --column 3=unit}. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
