package org.ramal.terrain;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.StreetMap;
import org.ramal.text.Messages;
import org.ramal.text.UserException;

/** A project's streets, and the text in which it keeps them: see docs/file-format.md. */
public final class Streets {
    /** @param points x, y pairs along its axis, in metres */
    public record Street(String name, double[] points) {}

    private static final Messages MESSAGES = Messages.beside(Streets.class);
    private static final int MOST_BYTES = 64 << 20;
    private static final double CENTIMETRES = 100;

    private Streets() {}

    public static List<Street> of(Project project) throws UserException {
        return decode(texts(project));
    }

    /** What identifies a project's streets. It can be handed to another thread. */
    public static List<String> texts(Project project) {
        return project.getStreetMaps().stream()
                .map(map -> Objects.toString(map.getData(), ""))
                .toList();
    }

    public static List<String> credits(Project project) {
        return project.getStreetMaps().stream()
                .map(map -> Objects.toString(map.getCredit(), "").strip())
                .filter(credit -> !credit.isEmpty())
                .distinct()
                .toList();
    }

    /** Takes the place of the streets that came from the same source. */
    public static void put(Project project, String source, String credit, List<Street> streets) throws UserException {
        StringBuilder text = new StringBuilder();
        for (Street street : streets) {
            text.append(street.name().replaceAll("[\\s\\p{Cntrl}]+", " ").strip());
            long[] last = new long[2];
            for (int at = 0; at < street.points().length; at++) {
                long rounded = Math.round(street.points()[at] * CENTIMETRES);
                text.append('\t').append(rounded - last[at % 2]);
                last[at % 2] = rounded;
            }
            text.append('\n');
        }
        byte[] plain = text.toString().getBytes(StandardCharsets.UTF_8);
        if (plain.length > MOST_BYTES) {
            throw new UserException(MESSAGES.text("streets-too-large", source));
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream stream = new DeflaterOutputStream(packed)) {
            stream.write(plain);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        StreetMap map = RamalFactory.eINSTANCE.createStreetMap();
        map.setSource(source);
        map.setCredit(credit.isBlank() ? null : credit);
        map.setData(Base64.getEncoder().encodeToString(packed.toByteArray()));
        project.getStreetMaps().removeIf(other -> source.equals(other.getSource()));
        project.getStreetMaps().add(map);
    }

    public static List<Street> decode(List<String> texts) throws UserException {
        List<Street> streets = new ArrayList<>();
        for (String text : texts) {
            try (InputStream stream = new InflaterInputStream(
                    new ByteArrayInputStream(Base64.getMimeDecoder().decode(text)))) {
                byte[] plain = stream.readNBytes(MOST_BYTES);
                if (stream.read() >= 0) {
                    throw new IOException("More streets than an import keeps");
                }
                new String(plain, StandardCharsets.UTF_8)
                        .lines()
                        .map(Streets::street)
                        .forEach(streets::add);
            } catch (IOException | IllegalArgumentException damaged) {
                throw new UserException(MESSAGES.text("streets-damaged"), damaged);
            }
        }
        return streets;
    }

    private static Street street(String line) {
        String[] cells = line.split("\t");
        if (cells.length < 5 || cells.length % 2 == 0) {
            throw new IllegalArgumentException("A street without two places");
        }
        double[] points = new double[cells.length - 1];
        long[] last = new long[2];
        for (int at = 0; at < points.length; at++) {
            last[at % 2] += Long.parseLong(cells[at + 1]);
            points[at] = last[at % 2] / CENTIMETRES;
        }
        return new Street(cells[0], points);
    }
}
