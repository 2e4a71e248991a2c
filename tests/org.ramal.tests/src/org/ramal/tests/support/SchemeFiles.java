package org.ramal.tests.support;

import java.io.IOException;
import java.util.List;
import org.ramal.model.WaterSystem;
import org.ramal.model.io.ProjectFiles;
import org.ramal.text.UserException;

/** The sixteen made-up projects in tests/data/schemes, one for each way in which villages are supplied. */
public final class SchemeFiles {
    /** The one that cannot work: its source lies below its reservoir's inlet. */
    public static final String UPHILL = "gravity-uphill";

    private SchemeFiles() {}

    /** Rows of a project, a key and a value, which were worked out apart from Ramal. */
    public static List<String[]> expected() throws IOException {
        return Fixtures.data("schemes/expected.tsv", "\t");
    }

    public static List<String> names() throws IOException {
        return expected().stream().map(row -> row[0]).distinct().toList();
    }

    public static WaterSystem load(String name) throws UserException {
        return ProjectFiles.load(Fixtures.ROOT.resolve("tests/data/schemes/" + name + ".ramal"))
                .getSystems()
                .get(0);
    }
}
