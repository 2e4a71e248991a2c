package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.model.Project;
import org.ramal.model.io.ProjectFiles;
import org.ramal.tests.support.Fixtures;
import org.ramal.text.UserException;

/** Files that are no whole project are refused by name, and a failed save loses nothing. */
class ProjectFilesTest {
    @TempDir
    Path folder;

    private static String original() throws IOException {
        return Files.readString(Fixtures.examplePath("loteamento"));
    }

    private void assertRefused(String content, String... words) throws IOException {
        Path file = Files.writeString(folder.resolve("ruim.ramal"), content);
        String message =
                assertThrows(UserException.class, () -> ProjectFiles.load(file)).getMessage();
        assertTrue(message.contains("ruim.ramal") && Stream.of(words).allMatch(message::contains), message);
    }

    @Test
    void filesThatAreNoProject() throws IOException {
        assertRefused("", "empty");
        assertRefused("PK\u0003\u0004\u0000", "not a Ramal project");
        assertRefused("<html/>", "not a Ramal project");
        assertRefused(original().substring(0, original().length() - 300), "line", "truncated");
        assertRefused(original().replaceFirst("format=\"\\d+\"", "format=\"7\""), "format 7", "newer");
        assertRefused(original().replace("<ramal:Project", "<!DOCTYPE a [<!ENTITY b \"c\">]>\n<ramal:Project"), "DTD");
        assertRefused(original().replace("</systems>", "<nodes>".repeat(100_000)), "xsi:type");
        assertTrue(assertThrows(UserException.class, () -> ProjectFiles.load(folder.resolve("falta.ramal")))
                .getMessage()
                .contains("does not exist"));
    }

    @Test
    void faultsInsideAProjectNameTheElement() throws IOException {
        assertRefused(original().replace("length=\"180\"", "length=\"180,5\""), "T6", "Length", "180,5");
        assertRefused(original().replace("length=\"180\"", "lenght=\"180\""), "T6", "lenght");
        assertRefused(original().replace("lots=\"44\"", "lots=\"4.4\""), "T6", "whole number");
        assertRefused(original().replace("to=\"6\"", "to=\"other.xml#66\""), "T6", "other.xml#66");
        assertRefused(original().replace("id=\"T5\"", "id=\"T6\""), "T6", "twice");
    }

    @Test
    void seededDamageEndsInAProjectOrAMessage() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            byte[] bytes = original().getBytes(StandardCharsets.UTF_8);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            try {
                assertNotNull(ProjectFiles.read(new ByteArrayInputStream(bytes), "name"));
            } catch (UserException refusal) {
                assertTrue(refusal.getMessage().startsWith("name"));
                refused++;
            }
        }
        assertTrue(refused > 200);
    }

    @Test
    void aProjectThatWouldNotReopenIsNotSavedOverTheOldOne() throws IOException {
        Path file = Files.writeString(folder.resolve("p.ramal"), "old");
        Project project = Fixtures.example("loteamento");
        project.getSystems().get(0).getNodes().remove(3);
        assertTrue(assertThrows(UserException.class, () -> ProjectFiles.save(project, file))
                .getMessage()
                .contains("T10"));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"p.ramal"}, folder.toFile().list());
    }

    @ParameterizedTest
    @ValueSource(strings = {"lagoa-do-ne", "sitio-araujo", "loteamento", "vila", "duas-vilas", "acude"})
    void savingAnExampleChangesNoByte(String name) throws IOException, UserException {
        Path file = folder.resolve("copy.ramal");
        ProjectFiles.save(Fixtures.example(name), file);
        assertEquals(Files.readString(Fixtures.examplePath(name)), Files.readString(file));
    }

    @Test
    void aStationWithoutItsLevelIsNotReadAsZero() throws IOException {
        assertRefused(
                Files.readString(Fixtures.examplePath("sitio-araujo")).replace(" ground=\"264.451\"", ""),
                "AD1",
                "Ground level");
    }
}
