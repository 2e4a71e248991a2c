package org.ramal.core.internal.memorial;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ramal.text.Text;

/** The states of Brazil and the Federal District, by their two letters. */
public enum FederalState {
    AC("Acre", "do"),
    AL("Alagoas", "de"),
    AP("Amapá", "do"),
    AM("Amazonas", "do"),
    BA("Bahia", "da"),
    CE("Ceará", "do"),
    DF("Distrito Federal", "do"),
    ES("Espírito Santo", "do"),
    GO("Goiás", "de"),
    MA("Maranhão", "do"),
    MT("Mato Grosso", "de"),
    MS("Mato Grosso do Sul", "de"),
    MG("Minas Gerais", "de"),
    PA("Pará", "do"),
    PB("Paraíba", "da"),
    PR("Paraná", "do"),
    PE("Pernambuco", "de"),
    PI("Piauí", "do"),
    RJ("Rio de Janeiro", "do"),
    RN("Rio Grande do Norte", "do"),
    RS("Rio Grande do Sul", "do"),
    RO("Rondônia", "de"),
    RR("Roraima", "de"),
    SC("Santa Catarina", "de"),
    SP("São Paulo", "de"),
    SE("Sergipe", "de"),
    TO("Tocantins", "do");

    private final String title;

    /** The Portuguese "of" that the name takes. */
    private final String preposition;

    FederalState(String title, String preposition) {
        this.title = title;
        this.preposition = preposition;
    }

    /** By its letters or its name, in any case and with or without accents. */
    public static Optional<FederalState> named(String words) {
        String wanted = plain(words);
        return Stream.of(values())
                .filter(state -> wanted.equals(plain(state.name())) || wanted.equals(plain(state.title)))
                .findFirst();
    }

    private static String plain(String words) {
        return Normalizer.normalize(words.strip(), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    /** Such as "no estado do Ceará". */
    public Text within() {
        Text named = locale -> "pt".equals(locale.getLanguage()) ? preposition + " " + title : title;
        return MemorialComposer.MESSAGES.text(this == DF ? "within.district" : "within.state", named);
    }

    boolean sharesNameWithMunicipality() {
        return Set.of(AP, ES, GO, PR, RJ, SP, TO).contains(this);
    }
}
