package org.ramal.io.table.prices;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brazil's states, by their initials, their names and the capitals by which Caixa names them. */
final class States {
    private static final Map<String, String> BY_NAME = new HashMap<>();

    static {
        for (String state : List.of(
                "AC,acre,rio branco",
                "AL,alagoas,maceio",
                "AM,amazonas,manaus",
                "AP,amapa,macapa",
                "BA,bahia,salvador",
                "CE,ceara,fortaleza",
                "DF,distrito federal,brasilia",
                "ES,espirito santo,vitoria",
                "GO,goias,goiania",
                "MA,maranhao,sao luis",
                "MG,minas gerais,belo horizonte",
                "MS,mato grosso do sul,campo grande",
                "MT,mato grosso,cuiaba",
                "PA,para,belem",
                "PB,paraiba,joao pessoa",
                "PE,pernambuco,recife",
                "PI,piaui,teresina",
                "PR,parana,curitiba",
                "RJ,rio de janeiro",
                "RN,rio grande do norte,natal",
                "RO,rondonia,porto velho",
                "RR,roraima,boa vista",
                "RS,rio grande do sul,porto alegre",
                "SC,santa catarina,florianopolis",
                "SE,sergipe,aracaju",
                "SP,sao paulo",
                "TO,tocantins,palmas")) {
            Stream.of(state.split(","))
                    .forEach(name -> BY_NAME.put(name.toLowerCase(Locale.ROOT), state.substring(0, 2)));
        }
    }

    /** Matches any name in plain words, the longest first. */
    static final String NAMES = BY_NAME.keySet().stream()
            .sorted(Comparator.comparing(String::length).reversed())
            .collect(Collectors.joining("|"));

    private States() {}

    /** The initials for a name in plain words. */
    static Optional<String> of(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    static List<String> all() {
        return BY_NAME.values().stream().distinct().sorted().toList();
    }
}
