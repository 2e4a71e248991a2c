package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.engine.Engine;
import org.ramal.edit.Session;
import org.ramal.edit.store.ProjectStore;
import org.ramal.edit.store.Recovery;
import org.ramal.edit.store.UserFolders;
import org.ramal.model.Project;
import org.ramal.model.io.ProjectFiles;
import org.ramal.model.io.SafeFiles;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.OtherProcess;
import org.ramal.tests.support.Run;
import org.ramal.text.UserException;

/** Saving, when the process dies, the disk refuses or another window has the same file. */
@Timeout(value = 180, threadMode = ThreadMode.SEPARATE_THREAD)
class NothingIsLostTest {
    private static final Path OLD = Fixtures.examplePath("loteamento");

    @TempDir
    private Path folder;

    private Path file;

    @BeforeEach
    void copyAProject() throws IOException {
        file = Files.copy(OLD, Files.createDirectory(folder.resolve("obra")).resolve("p.ramal"));
    }

    private Set<String> besideIt() {
        return Set.of(file.getParent().toFile().list());
    }

    private void assertUntouched() throws IOException {
        assertEquals(-1, Files.mismatch(OLD, file));
        assertEquals(Set.of("p.ramal"), besideIt());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void fiftyKillsDuringASaveLeaveTheOldFileOrTheNew(int seed) throws IOException {
        Path newer = Fixtures.examplePath("vila");
        Random random = new Random(seed);
        for (int kill = 0; kill < 50; kill++) {
            try (OtherProcess saver = new OtherProcess(List.of(), "save", file, newer, OLD)) {
                for (int begun = 1 + random.nextInt(3); begun > 0; begun--) {
                    assertEquals("saving", saver.answer());
                }
                LockSupport.parkNanos(random.nextInt(2) * random.nextInt(5_000_000));
            }
            assertTrue(Files.mismatch(file, OLD) < 0 || Files.mismatch(file, newer) < 0, "kill " + kill);
        }
        assertTrue(besideIt().size() > 1, "No kill came in the middle of a save");
    }

    @Test
    void whatAKilledSaveLeftIsClearedOnceNobodyCanBeWritingIt() throws IOException, UserException {
        String recent = ".ramal-" + UUID.randomUUID() + ".tmp";
        Files.createFile(file.resolveSibling(recent));
        for (String name : List.of(".ramal-" + UUID.randomUUID() + ".tmp", ".ramal-notas.tmp")) {
            Files.setLastModifiedTime(Files.createFile(file.resolveSibling(name)), FileTime.fromMillis(0));
        }
        ProjectFiles.save(ProjectFiles.load(file), file);
        assertEquals(Set.of("p.ramal", recent, ".ramal-notas.tmp"), besideIt());
    }

    /** Linux has a device that answers as a full disk does. */
    @Test
    void aFullDiskIsNamed() throws IOException {
        UserException refusal = assertThrows(
                UserException.class,
                () -> SafeFiles.write(file, stream -> {
                    stream.write(new byte[100_000]);
                    Files.write(Path.of("/dev/full"), new byte[1], StandardOpenOption.WRITE);
                }));
        assertHolds(refusal.getMessage(), "p.ramal", "the disk is full");
        assertUntouched();
    }

    @Test
    void aSaveThatRunsOutOfRoomKeepsTheWorkUntilThereIsSome() throws IOException, UserException {
        try (OtherProcess window = new OtherProcess(List.of(), "open", file)) {
            window.order("client Sem espaço");
            Run.of("prlimit", "--pid=" + window.id(), "--fsize=9000:").expect(0);
            assertHolds(window.order("save " + file), "Cannot write " + file, "larger than the disk allows", "unsaved");
            assertUntouched();
            Run.of("prlimit", "--pid=" + window.id(), "--fsize=9000000:").expect(0);
            assertEquals("saved", window.order("save " + file));
        }
        assertEquals("Sem espaço", ProjectFiles.load(file).getClient());
    }

    @Test
    void aReadOnlyFolderKeepsTheWorkForAnother() throws IOException, UserException {
        Files.setPosixFilePermissions(file.getParent(), PosixFilePermissions.fromString("r-xr-xr-x"));
        // Root writes anywhere, unless it gives that right up.
        List<String> humbly = Files.isWritable(file.getParent())
                ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
                : List.of();
        Path other = folder.resolve("outro.ramal");
        try (OtherProcess window = new OtherProcess(humbly, "open", file)) {
            window.order("client Sem permissão");
            assertHolds(window.order("save " + file), "Cannot write " + file, "permission denied", "unsaved");
            assertUntouched();
            assertEquals("saved", window.order("save " + other));
        }
        assertEquals("Sem permissão", ProjectFiles.load(other).getClient());
    }

    @Test
    void whatIsNoPlainFileIsNotReplaced() throws UserException {
        Path pipe = folder.resolve("pipe.ramal");
        Run.of("mkfifo", pipe.toString()).expect(0);
        Project project = ProjectFiles.load(file);
        assertHolds(
                assertThrows(UserException.class, () -> ProjectFiles.save(project, pipe))
                        .getMessage(),
                "pipe.ramal",
                "not an ordinary file");
        assertFalse(Files.isRegularFile(pipe));
    }

    private boolean hasRecoveryCopy() throws IOException {
        Path copies = Files.createDirectories(UserFolders.settings().resolve("recovery"));
        for (String name : copies.toFile().list()) {
            if (name.endsWith(".origin")
                    && Files.exists(copies.resolve(name.replace(".origin", ".ramal")))
                    && Files.readString(copies.resolve(name)).startsWith(file.toString())) {
                return true;
            }
        }
        return false;
    }

    private static Session session(Project project, ProjectStore store) {
        return new Session(project, store, new Engine(List.of()), task -> {});
    }

    /** Alone, since it looks through the copies of every process. */
    @Test
    @ResourceLock(Resources.GLOBAL)
    void unsavedWorkComesBackAfterAKillAndNotBefore() throws IOException, UserException, InterruptedException {
        try (OtherProcess window = new OtherProcess(List.of(), "open", file)) {
            assertEquals("unsaved", window.order("client Por salvar"));
            while (!hasRecoveryCopy()) {
                Thread.sleep(50);
            }
            assertEquals(List.of(), Recovery.findAll());
        }
        assertUntouched();
        List<Recovery.Found> found = Recovery.findAll();
        assertEquals(1, found.size());
        try (Session session = session(found.get(0).project(), found.get(0).store())) {
            assertTrue(session.history().isDirty() && session.store().isRecovered());
            assertFalse(session.store().isChangedOnDisk());
            session.save(session.store().file().orElseThrow());
            assertFalse(hasRecoveryCopy());
        }
        assertEquals("Por salvar", ProjectFiles.load(file).getClient());
    }

    @Test
    void theSecondOfTwoWindowsLearnsOfTheFirstsSaveAndCanKeepBothVersions() throws IOException, UserException {
        try (Session second = session(ProjectFiles.load(file), ProjectStore.of(file));
                OtherProcess first = new OtherProcess(List.of(), "open", file)) {
            second.change("", () -> second.project().setClient("Segunda"));
            first.order("client Primeira");
            assertFalse(second.store().isChangedOnDisk());
            assertEquals("saved", first.order("save " + file));
            assertTrue(second.store().isChangedOnDisk());
            second.reload();
            assertEquals("Primeira", second.project().getClient());
            assertFalse(second.store().isChangedOnDisk() || second.history().isDirty());
            second.undo();
            assertTrue(second.history().isDirty());
            second.save(folder.resolve("segunda.ramal"));
        }
        assertEquals("Primeira", ProjectFiles.load(file).getClient());
        assertEquals(
                "Segunda", ProjectFiles.load(folder.resolve("segunda.ramal")).getClient());
    }
}
