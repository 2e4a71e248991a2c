package org.ramal.io.gis.attribute;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.io.Feature;
import org.ramal.model.Element;
import org.ramal.text.UserException;

/** The numbers and switches of an element that have no field of their own on a map, as {@code name=value} in SI units. */
public final class OwnData {
    private static final Set<String> ELSEWHERE = Set.of(
            "x",
            "y",
            "sketched",
            "ground",
            "surveyedGround",
            "length",
            "surveyedLength",
            "lots",
            "units",
            "status",
            "checkValve",
            "ownPieces");

    private OwnData() {}

    private static Stream<EAttribute> properties(Element element) {
        return element.eClass().getEAllAttributes().stream()
                .filter(property -> !property.isMany() && !ELSEWHERE.contains(property.getName()))
                .filter(property -> property.getEAttributeType().getInstanceClass() != String.class);
    }

    public static String write(Element element) {
        return properties(element)
                .filter(element::eIsSet)
                .map(property -> property.getName() + "="
                        + EcoreUtil.convertToString(property.getEAttributeType(), element.eGet(property)))
                .collect(Collectors.joining(" "));
    }

    static void read(LayerFields fields, Feature feature, Element element) throws UserException {
        for (String pair : fields.text(feature, Attribute.DATA)
                .map(text -> text.split(" +"))
                .orElse(new String[0])) {
            EAttribute property = properties(element)
                    .filter(each -> pair.startsWith(each.getName() + "="))
                    .findFirst()
                    .orElseThrow(() -> fields.refusal(feature, Attribute.DATA));
            try {
                Object value =
                        EcoreUtil.createFromString(property.getEAttributeType(), pair.substring(pair.indexOf('=') + 1));
                if (value instanceof Number number) {
                    fields.allowed(feature, Attribute.DATA, number.doubleValue(), property);
                }
                element.eSet(property, value);
            } catch (IllegalArgumentException unreadable) {
                throw fields.refusal(feature, Attribute.DATA);
            }
        }
    }
}
