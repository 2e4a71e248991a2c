package org.ramal.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.engine.FileFormat;
import org.ramal.text.Text;

/** What to tell a designer whose file no importer reads. */
public final class UnknownFormat {
    /** The extensions that share each piece of advice. */
    private static final Map<String, List<String>> ADVICE = Map.of(
            "epanet", List.of("net"),
            "cad", List.of("dwg", "dwt", "dwf", "dwfx", "dgn", "bak", "rvt", "skp"),
            "sheet", List.of("ods", "xlsb", "xlsm", "xls", "numbers", "gsheet"),
            "gis", List.of("qgz", "qgs", "mxd", "aprx", "gdb", "tab", "mif", "gml"),
            "archive", List.of("rar", "7z", "gz", "tar", "zip"),
            "document", List.of("pdf", "doc", "docx", "odt"),
            "shapefile", List.of("dbf", "shx", "cpg", "sbn", "sbx", "qix"),
            "companion", List.of("prj", "tfw", "jgw", "pgw", "wld"),
            "model", List.of("wtg", "sqlite", "mdb"),
            "project", List.of("ramal"));

    private UnknownFormat() {}

    /** The files that offices most often try, which a file chooser should show so that the advice can be given. */
    public static Stream<String> oftenTried() {
        return Stream.of("dwg", "net");
    }

    /** What to do with a file of a kind that is known and not read. */
    public static Optional<Text> advice(Path file) {
        String name = String.valueOf(file.getFileName());
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return ADVICE.entrySet().stream()
                .filter(kind -> name.contains(".") && kind.getValue().contains(extension))
                .findFirst()
                .map(kind ->
                        Imports.MESSAGES.text("format." + kind.getKey(), name.substring(0, name.lastIndexOf('.'))));
    }

    /** The advice, where there is one, and every extension that the installed importers read. */
    public static Text message(Path file) {
        String known = FileFormat.importers().stream()
                .flatMap(format -> format.extensions().stream())
                .distinct()
                .sorted()
                .map(extension -> "." + extension)
                .collect(Collectors.joining(", "));
        return Text.join(
                " ",
                Stream.of(
                                Optional.of(Imports.MESSAGES.text("format.unknown", file)),
                                advice(file),
                                Optional.of(Imports.MESSAGES.text("format.known", known)))
                        .flatMap(Optional::stream)
                        .toList());
    }
}
