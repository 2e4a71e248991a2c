package org.ramal.model.internal.xml;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMLHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLSaveImpl;
import org.ramal.model.Identified;
import org.ramal.model.Project;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Writes a project as EMF XML, one object to a line, with references as the ids that users see. */
public final class ProjectWriter {
    private ProjectWriter() {}

    public static void write(Project project, OutputStream stream) throws IOException, UserException {
        requireReadable(project);
        // A copy, since joining a resource and taking a format number would both change the user's project.
        Project copy = EcoreUtil.copy(project);
        copy.setFormat(Format.CURRENT);
        XMLResource resource = new XMLResourceImpl() {
            @Override
            protected XMLSave createXMLSave() {
                return new IdSave(this);
            }
        };
        resource.getContents().add(copy);
        resource.save(stream, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
    }

    private static void requireReadable(Project project) throws UserException {
        IdResolver ids = new IdResolver();
        for (Iterator<EObject> all = project.eAllContents(); all.hasNext(); ) {
            if (all.next() instanceof Identified object) {
                Optional<Text> problem = ids.add(object);
                if (problem.isPresent()) {
                    throw new UserException(
                            Format.MESSAGES.text("save.refused", IdResolver.place(object), problem.get()));
                }
            }
        }
        for (Iterator<EObject> all = project.eAllContents(); all.hasNext(); ) {
            requireTargets(all.next(), ids);
        }
    }

    private static void requireTargets(EObject object, IdResolver ids) throws UserException {
        for (EReference reference : object.eClass().getEAllReferences()) {
            if (!reference.isContainment()
                    && object.eGet(reference) instanceof Identified target
                    && ids.find(object, reference.getEReferenceType(), target.getId()) != target) {
                Text cause = Format.MESSAGES.text("id.unknown", Fields.label(reference), target.getId());
                throw new UserException(Format.MESSAGES.text("save.refused", IdResolver.place(object), cause));
            }
        }
    }

    private static final class IdSave extends XMLSaveImpl {
        IdSave(XMLResource resource) {
            super(new XMLHelperImpl(resource) {
                @Override
                public String convertToString(org.eclipse.emf.ecore.EFactory factory, EDataType type, Object value) {
                    return value instanceof Double number
                            ? digits(number)
                            : legal(super.convertToString(factory, type, value));
                }
            });
        }

        @Override
        protected boolean shouldSaveFeature(EObject owner, EStructuralFeature feature) {
            return Format.isRequired(feature) || super.shouldSaveFeature(owner, feature);
        }

        /** Digits that read back to the same double, without an exponent where a person would write none. */
        private static String digits(double number) {
            double size = Math.abs(number);
            boolean ordinary = Double.compare(number, 0) == 0 || size > 1e-12 && size < 1e15;
            return ordinary ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString() : Double.toString(number);
        }

        /** XML cannot hold most control characters, and a pasted one must not stop the work from being saved. */
        private static String legal(String text) {
            if (text == null || text.codePoints().allMatch(IdSave::isLegal)) {
                return text;
            }
            StringBuilder kept = new StringBuilder();
            text.codePoints().forEach(point -> kept.appendCodePoint(isLegal(point) ? point : 0xFFFD));
            return kept.toString();
        }

        private static boolean isLegal(int point) {
            boolean surrogate = point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
            return point < ' ' ? "\t\n\r".indexOf(point) >= 0 : !surrogate && point != 0xFFFE && point != 0xFFFF;
        }

        @Override
        protected void saveIDRefSingle(EObject owner, EStructuralFeature feature) {
            if (owner.eGet(feature) instanceof Identified target) {
                doc.addAttribute(helper.getQName(feature), escape.convert(legal(target.getId())));
            }
        }
    }
}
