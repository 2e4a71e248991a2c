package org.ramal.model.internal.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.ramal.model.Identified;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Builds the model from EMF XML, by reflection. EMF's own loader is not used: it follows references to other files and
 * hosts, knows no ids that are scoped to a system, and words its errors for programmers.
 */
final class ModelBuilder extends DefaultHandler2 {
    private static final Pattern NUMBER = Pattern.compile("[+-]?((\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?|Infinity)|NaN");

    /** Well-formed XML that is not a valid project. */
    static final class Refusal extends SAXException {
        private static final long serialVersionUID = 1L;

        private final int line;
        private final transient Text text;

        Refusal(int line, Text text) {
            this.line = line;
            this.text = text;
        }

        int line() {
            return line;
        }

        Text text() {
            return text;
        }
    }

    private record Pending(EObject owner, EReference reference, String id, int line) {}

    private final Project project = RamalFactory.eINSTANCE.createProject();
    private final Deque<EObject> open = new ArrayDeque<>();
    private final List<Pending> references = new ArrayList<>();
    private final IdResolver ids = new IdResolver();
    private final StringBuilder content = new StringBuilder();
    private EAttribute openAttribute;
    private Locator locator;

    Project project() {
        return project;
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws Refusal {
        EObject object = project;
        if (!open.isEmpty()) {
            EStructuralFeature feature = openAttribute == null ? feature(open.peek(), name) : null;
            if (feature instanceof EAttribute attribute) {
                openAttribute = attribute;
                content.setLength(0);
                return;
            }
            if (!(feature instanceof EReference containment) || !containment.isContainment()) {
                throw refusal(open.peek(), "element.unknown", name);
            }
            object = create(containment, attributes.getValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type"));
            put(open.peek(), containment, object);
        }
        open.push(object);
        fill(object, attributes);
    }

    private void fill(EObject object, Attributes attributes) throws Refusal {
        if (object instanceof Identified named) {
            // First, so that a message about another attribute can name the element.
            named.setId(attributes.getValue("id"));
            Optional<Text> problem = ids.add(named);
            if (problem.isPresent()) {
                throw new Refusal(locator.getLineNumber(), problem.get());
            }
        }
        for (int index = 0; index < attributes.getLength(); index++) {
            if (!attributes.getURI(index).isEmpty()) {
                continue;
            }
            String value = attributes.getValue(index);
            EStructuralFeature feature = feature(object, attributes.getQName(index));
            if (feature instanceof EAttribute attribute) {
                put(object, attribute, convert(object, attribute, value));
            } else if (feature instanceof EReference reference && !reference.isContainment()) {
                references.add(new Pending(object, reference, value, locator.getLineNumber()));
            } else {
                throw refusal(object, "element.unknown", feature.getName());
            }
        }
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (Format.isRequired(attribute) && attributes.getValue(attribute.getName()) == null) {
                throw refusal(object, "value.missing", Fields.label(object.eClass()), Fields.label(attribute));
            }
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) throws Refusal {
        if (openAttribute != null) {
            content.append(characters, start, length);
            return;
        }
        for (int at = start; at < start + length; at++) {
            if (!Character.isWhitespace(characters[at])) {
                throw refusal(open.peek(), "element.unknown", new String(characters, start, length).strip());
            }
        }
    }

    @Override
    public void endElement(String uri, String localName, String name) throws Refusal {
        if (openAttribute == null) {
            open.pop();
        } else {
            put(open.peek(), openAttribute, convert(open.peek(), openAttribute, content.toString()));
            openAttribute = null;
        }
    }

    @Override
    public void endDocument() throws Refusal {
        for (Pending pending : references) {
            Identified target = ids.find(pending.owner(), pending.reference().getEReferenceType(), pending.id());
            if (target == null) {
                Text cause = Format.MESSAGES.text("id.unknown", Fields.label(pending.reference()), pending.id());
                throw new Refusal(pending.line(), Text.join(": ", List.of(IdResolver.place(pending.owner()), cause)));
            }
            pending.owner().eSet(pending.reference(), target);
        }
    }

    /** Refuses what it does not know, since saving would then drop it. */
    private EStructuralFeature feature(EObject owner, String name) throws Refusal {
        EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
        if (feature == null || feature.isTransient()) {
            throw refusal(owner, "element.unknown", name);
        }
        return feature;
    }

    private EObject create(EReference containment, String typeName) throws Refusal {
        EClass declared = containment.getEReferenceType();
        Object type = typeName == null
                ? declared
                : RamalPackage.eINSTANCE.getEClassifier(typeName.substring(typeName.indexOf(':') + 1));
        if (type instanceof EClass concrete && !concrete.isAbstract() && declared.isSuperTypeOf(concrete)) {
            return EcoreUtil.create(concrete);
        }
        throw refusal(open.peek(), "type.unknown", containment.getName(), typeName == null ? "" : typeName);
    }

    private Object convert(EObject owner, EAttribute attribute, String value) throws Refusal {
        Class<?> type = attribute.getEAttributeType().getInstanceClass();
        if (type == String.class) {
            return value;
        }
        // Java would read "12d" and "0x1p3" as numbers.
        boolean decimal = type == Double.class || type == double.class;
        try {
            if (!decimal || NUMBER.matcher(value.strip()).matches()) {
                return EcoreUtil.createFromString(attribute.getEAttributeType(), value.strip());
            }
        } catch (IllegalArgumentException unreadable) {
            throw refusal(
                    owner, type == int.class ? "value.not-whole" : "value.unreadable", Fields.label(attribute), value);
        }
        throw refusal(owner, "value.not-a-number", Fields.label(attribute), value);
    }

    @SuppressWarnings("unchecked")
    private static void put(EObject owner, EStructuralFeature feature, Object value) {
        if (feature.isMany()) {
            ((InternalEList<Object>) owner.eGet(feature)).addUnique(value);
        } else {
            owner.eSet(feature, value);
        }
    }

    private Refusal refusal(EObject owner, String key, Object... arguments) {
        Text text = Text.join(": ", List.of(IdResolver.place(owner), Format.MESSAGES.text(key, arguments)));
        return new Refusal(locator.getLineNumber(), text);
    }
}
