package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.model.Project;
import org.ramal.report.general.Delivery;
import org.ramal.report.general.Delivery.Item;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.RandomSchemes;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** A delivery is whole or untouched, and its documents are of one revision and date. */
class DeliveryTest {
    private static final List<Item> QUICK = List.of(Item.CAD, Item.EPANET, Item.WORKBOOK);
    private final Project project = Fixtures.project(RandomSchemes.ofZones(1).system());

    @TempDir
    Path folder;

    private Delivery.Receipt deliver(List<Item> items, Optional<Path> template, BooleanSupplier cancelled)
            throws UserException {
        return new Delivery(Documents.calculate(project), Languages.PORTUGUESE, template, cancelled)
                .deliver(items, folder, "Vila");
    }

    private Path file(Item item) {
        return item.file(folder, "Vila", Languages.PORTUGUESE);
    }

    /** Everything under the folder, hidden or not. */
    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                contents.put(path, Files.isDirectory(path) ? "" : Files.readString(path, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    @Test
    void aFileThatCannotBeReplacedIsNamedAndThoseBeforeItArePutBack() throws IOException {
        Files.writeString(file(Item.CAD), "old drawing");
        Files.writeString(file(Item.SHEETS), "old sheets");
        // The workbook is the last by name, and the EPANET file before it has no predecessor.
        Files.createDirectory(file(Item.WORKBOOK));
        Map<Path, String> before = contents();
        UserException refusal = assertThrows(UserException.class, () -> deliver(QUICK, Optional.empty(), () -> false));
        assertHolds(refusal.text().in(Locale.ENGLISH), "Vila - Planilhas.xlsx", "No file was changed");
        assertEquals(before, contents());
    }

    @Test
    void aDocumentThatFailsOrACancellationChangesNothing() throws IOException {
        Files.writeString(file(Item.CAD), "old drawing");
        Path template = Files.writeString(folder.resolve("modelo.docx"), "no template");
        Map<Path, String> before = contents();
        UserException refusal = assertThrows(
                UserException.class,
                () -> deliver(List.of(Item.CAD, Item.REPORT_WORD), Optional.of(template), () -> false));
        assertHolds(refusal.text().in(Locale.ENGLISH), "modelo.docx", "No file was changed");
        assertThrows(CancellationException.class, () -> deliver(QUICK, Optional.empty(), () -> true));
        assertEquals(before, contents());
    }

    @Test
    void filesOfAnEarlierDeliveryAreArchivedAndOthersStay() throws IOException, UserException {
        for (String name : List.of(
                "Vila - Memorial.pdf",
                "Vila - EPANET-2.inp",
                "Vila - Report.pdf",
                "Vila - fotos.pdf",
                "Outra - Memorial.pdf")) {
            Files.writeString(folder.resolve(name), name);
        }
        Path archive = Files.createDirectory(folder.resolve("Superados"));
        Files.writeString(archive.resolve("Vila - Memorial.pdf"), "older still");
        deliver(List.of(Item.EPANET), Optional.empty(), () -> false);
        assertEquals(
                Set.of("Superados", "Vila - EPANET.inp", "Vila - fotos.pdf", "Outra - Memorial.pdf"),
                Set.of(folder.toFile().list()));
        assertEquals(
                Set.of("Vila - Memorial.pdf", "Vila - Memorial (2).pdf", "Vila - EPANET-2.inp", "Vila - Report.pdf"),
                Set.of(archive.toFile().list()));
        assertEquals("older still", Files.readString(archive.resolve("Vila - Memorial.pdf")));
    }

    @Test
    void everyDocumentHasTheRevisionAndTheDayOfDelivery() throws IOException, UserException {
        project.setRevision("B7");
        project.setDate(null);
        deliver(List.of(Item.values()), Optional.empty(), () -> false);
        assertNull(project.getDate());
        Matcher day = Pattern.compile("Rev. B7 . (\\d\\d/\\d\\d/\\d{4})").matcher(Documents.text(file(Item.SHEETS)));
        assertTrue(day.find());
        for (Item item : List.of(Item.REPORT_PDF, Item.MEMORIAL_PDF, Item.CHECKLIST)) {
            assertHolds(Documents.text(file(item)), "B7", day.group(1));
        }
        for (Item item : List.of(Item.REPORT_WORD, Item.WORKBOOK)) {
            assertHolds(unzipped(file(item)), ">B7<", day.group(1));
        }
        assertHolds(Files.readString(file(Item.CAD), StandardCharsets.ISO_8859_1), "Rev. B7", day.group(1));
        assertHolds(Files.readString(file(Item.EPANET), StandardCharsets.ISO_8859_1), "B7", day.group(1));
    }

    private static String unzipped(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            while (zip.getNextEntry() != null) {
                text.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return text.toString();
    }
}
