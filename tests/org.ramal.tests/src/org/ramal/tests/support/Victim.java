package org.ramal.tests.support;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.ramal.core.engine.Engine;
import org.ramal.edit.Session;
import org.ramal.edit.store.ProjectStore;
import org.ramal.model.io.ProjectFiles;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.UserException;

/** What runs in an {@link OtherProcess}. It has no inner class, so that one class file is all that it needs. */
public final class Victim {
    private Victim() {}

    /** {@code save TARGET FILE...} or {@code open FILE}. */
    public static void main(String[] arguments) throws IOException, UserException {
        Path file = Path.of(arguments[1]);
        if ("save".equals(arguments[0])) {
            saveInTurn(
                    file,
                    List.of(Files.readAllBytes(Path.of(arguments[2])), Files.readAllBytes(Path.of(arguments[3]))));
        } else {
            obey(file);
        }
    }

    /** Projects that are already bytes, since starting EMF a hundred times would take minutes. */
    private static void saveInTurn(Path file, List<byte[]> versions) throws UserException {
        for (int turn = 0; !System.out.checkError(); turn++) {
            byte[] bytes = versions.get(turn % versions.size());
            SafeFiles.write(file, stream -> {
                System.out.println("saving");
                for (int at = 0; at < bytes.length; at += 512) {
                    stream.write(bytes, at, Math.min(512, bytes.length - at));
                    stream.flush();
                }
            });
        }
    }

    /** Takes lines of {@code client NAME} and {@code save FILE}, and answers each with any refusal and the session's state. */
    private static void obey(Path file) throws IOException, UserException {
        Session session =
                new Session(ProjectFiles.load(file), ProjectStore.of(file), new Engine(List.of()), task -> {});
        BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String order = orders.readLine(); order != null; order = orders.readLine()) {
            String[] words = order.split(" ", 2);
            try {
                if ("client".equals(words[0])) {
                    session.change("", () -> session.project().setClient(words[1]));
                } else {
                    session.save(Path.of(words[1]));
                }
            } catch (UserException refusal) {
                System.out.print(refusal.text().in(Locale.ENGLISH) + " ");
            }
            System.out.println(session.history().isDirty() ? "unsaved" : "saved");
        }
    }
}
