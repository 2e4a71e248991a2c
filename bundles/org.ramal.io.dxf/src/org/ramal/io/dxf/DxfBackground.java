package org.ramal.io.dxf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.ramal.io.Imports;
import org.ramal.io.Sketch;
import org.ramal.model.Backdrop;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.text.UserException;

/**
 * How a drawing is placed under a plan.
 *
 * @param crs the system that it is converted from, as its backdrop keeps it; empty for none
 * @param zone the project's system, where there is a conversion
 */
public record DxfBackground(double metresPerUnit, String crs, String zone) {

    public static DxfBackground of(Backdrop backdrop, Project project) {
        return backdrop.getCrs() == null
                ? new DxfBackground(backdrop.getMetresPerUnit(), "", "")
                : new DxfBackground(
                        backdrop.getMetresPerUnit(), backdrop.getCrs(), Objects.toString(project.getCrs(), ""));
    }

    /** The drawing in the project's metres. */
    public Sketch read(Path file) throws IOException, UserException {
        Project project = RamalFactory.eINSTANCE.createProject();
        project.setCrs(zone);
        DxfReader drawing = new DxfReader(file, () -> {});
        new Georeference(drawing, new Imports(file, project, null, Map.of(), () -> false)).repeat(metresPerUnit, crs);
        return drawing.sketch();
    }
}
