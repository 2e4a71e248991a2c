package org.ramal.io.gis;

import static org.ramal.io.gis.MapImporter.MESSAGES;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Imports;
import org.ramal.io.TextFiles;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Imports the shapefiles of a zip file, or else hands its tiles of levels or its one readable file to their importer. */
public final class ZipImporter implements Importer {
    private static final int MOST_ENTRIES = 10_000;
    private static final int MOST_MEGABYTES = 512;

    /** Notes and metadata come with most downloads. */
    private static final Pattern NOTES = Pattern.compile("(?i).*\\.(txt|json|png|jpe?g)");

    /** The elevation among the masks and radar images of a download of SRTM, ASTER or ALOS. */
    private static final Pattern ELEVATION =
            Pattern.compile("(?i)(.*[._])?(dem|dsm|dtm|md[est]|[13]arc_v\\d)\\.tiff?|.*\\.hgt");

    /** The corner in a tile's name, as in S07W039, s07_w039 and S07_00_W039. */
    private static final Pattern CORNER = Pattern.compile("(?i)[NS]\\d{2,3}(_00)?_?[EW]\\d{3}");

    /** With no project to cut them to, tiles are kept whole. No more than these meet at a corner. */
    private static final int MOST_WHOLE_TILES = 4;

    private interface Work<T> {
        T on(Importer importer, Request request) throws IOException, UserException;
    }

    /** The request, for a file that was unpacked. */
    private record Unpacked(Path file, Request outer) implements Request {
        @Override
        public Project project() {
            return outer.project();
        }

        @Override
        public WaterSystem system() {
            return outer.system();
        }

        @Override
        public List<String> option(String name) {
            return outer.option(name);
        }

        @Override
        public void checkCancelled() {
            outer.checkCancelled();
        }
    }

    /** Neighbouring tiles of one elevation model. A download often has more of them than the project touches. */
    private record Tiles(List<Path> files) implements Importer {
        @Override
        public List<Finding> read(Request request) throws IOException, UserException {
            List<Finding> findings = new ArrayList<>();
            List<UserException> refusals = new ArrayList<>();
            for (Path file : files) {
                try {
                    findings.addAll(FileFormat.forFile(FileFormat.importers(), file)
                            .orElseThrow()
                            .use(importer -> importer.read(new Unpacked(file, request))));
                } catch (UserException refusal) {
                    refusals.add(refusal);
                    Text reason = locale -> refusal.text()
                            .in(locale)
                            .replace(file.toString(), file.getFileName().toString());
                    findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "tile-left", reason));
                }
            }
            if (refusals.size() == files.size()) {
                throw refusals.get(0);
            }
            return findings;
        }
    }

    /** Each shapefile as a layer, under its name. */
    private static final class Shapefiles extends MapImporter {
        private final Map<String, Path> files;

        Shapefiles(Map<String, Path> files) {
            this.files = files;
        }

        @Override
        void read(Request request, MapFile map) throws IOException, UserException {
            for (Map.Entry<String, Path> file : files.entrySet()) {
                new Shapefile(file.getValue(), file.getKey(), map).read(request);
            }
        }
    }

    @Override
    public List<Question> questions(Request request) throws IOException, UserException {
        return unpacked(request, new ArrayList<>(), Importer::questions);
    }

    @Override
    public List<Finding> read(Request request) throws IOException, UserException {
        List<String> left = new ArrayList<>();
        return unpacked(request, left, (importer, inner) -> {
            List<Finding> findings = new ArrayList<>(importer.read(inner));
            if (!left.isEmpty()) {
                findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "zip-left", Text.listing(left)));
            }
            // A background is only a link, and what it would point to is about to go.
            if (request.project().getBackdrops().stream()
                    .anyMatch(backdrop -> inner.file().toString().equals(backdrop.getPath()))) {
                throw new UserException(MESSAGES.text("zip-background", request.file()));
            }
            return findings;
        });
    }

    private static <T> T unpacked(Request request, List<String> left, Work<T> work) throws IOException, UserException {
        Path folder = Files.createTempDirectory("ramal-zip").toAbsolutePath().normalize();
        try {
            Map<String, Path> files = unpack(request, folder, left);
            Path first = files.values().iterator().next();
            if (files.size() > 1 && !isShapefile(first.toString())) {
                return work.on(new Tiles(List.copyOf(files.values())), request);
            }
            return isShapefile(first.toString())
                    ? work.on(new Shapefiles(files), request)
                    : FileFormat.forFile(FileFormat.importers(), first)
                            .orElseThrow()
                            .use(importer -> work.on(importer, new Unpacked(first, request)));
        } catch (UserException refusal) {
            Text text = locale -> refusal.text()
                    .in(locale)
                    .replaceAll(
                            Pattern.quote(folder.toString()) + ".\\d+",
                            Matcher.quoteReplacement(request.file().toString()));
            throw refusal instanceof Undecided ? new Undecided(text) : new UserException(text, refusal);
        } finally {
            try (Stream<Path> all = Files.walk(folder)) {
                all.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
    }

    private static boolean isShapefile(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".shp");
    }

    /** Windows writes the names in the console's code page, and does not say so. */
    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
        } catch (ZipException other) {
            return new ZipFile(file.toFile(), Charset.forName("IBM850"));
        }
    }

    /** The entry's name without its folders, so that nothing is written outside the temporary one. */
    private static String name(ZipEntry entry) {
        return entry.getName().replaceFirst("(?s).*[/\\\\]", "").replaceAll("[\\p{Cntrl}:*?\"<>|]", "_");
    }

    private static String stem(ZipEntry entry) {
        return entry.getName().replaceFirst("\\.[^./]*$", "");
    }

    /** Whether each is of another place. Two models of one place, such as of the ground and of the roofs, need a choice. */
    private static boolean areTiles(List<? extends ZipEntry> grids, Request request) {
        long corners = grids.stream()
                .flatMap(entry -> CORNER.matcher(name(entry)).results().limit(1))
                .map(corner -> corner.group().toUpperCase(Locale.ROOT).replaceAll("_00|_", ""))
                .distinct()
                .count();
        boolean placed = request.project().getSystems().stream()
                .anyMatch(system -> system.getNodes().stream().anyMatch(Measures::isMeasurable)
                        || !system.getHouses().isEmpty());
        return corners > 0 && corners == grids.size() && (placed || corners <= MOST_WHOLE_TILES);
    }

    /** @param left gets the names of the other files that Ramal could have read */
    private static List<? extends ZipEntry> chosen(List<? extends ZipEntry> entries, Request request, List<String> left)
            throws UserException {
        Path file = request.file();
        List<FileFormat<Importer>> formats = FileFormat.importers();
        List<? extends ZipEntry> readable = entries.stream()
                .filter(entry -> !name(entry).toLowerCase(Locale.ROOT).endsWith(".zip")
                        && FileFormat.forFile(formats, Path.of(name(entry))).isPresent())
                .toList();
        List<? extends ZipEntry> data = readable.stream()
                .filter(entry ->
                        readable.size() == 1 || !NOTES.matcher(name(entry)).matches())
                .toList();
        List<? extends ZipEntry> shapes =
                data.stream().filter(entry -> isShapefile(name(entry))).toList();
        List<? extends ZipEntry> grids = data.stream()
                .filter(entry -> ELEVATION.matcher(name(entry)).matches())
                .toList();
        List<? extends ZipEntry> single = grids.isEmpty() ? data : grids;
        if (shapes.isEmpty() && single.size() != 1 && !areTiles(grids, request)) {
            throw new UserException(
                    readable.isEmpty()
                            ? MESSAGES.text("zip-empty", file)
                            : MESSAGES.text(
                                    "zip-several",
                                    file,
                                    Text.listing(readable.stream()
                                            .map(ZipImporter::name)
                                            .toList())));
        }
        List<? extends ZipEntry> chosen = shapes.isEmpty() ? single : shapes;
        data.stream()
                .filter(entry -> !chosen.contains(entry))
                .map(ZipImporter::name)
                .forEach(left::add);
        return chosen;
    }

    /** Unpacks each file to be read, with those of the same name, into a folder of its own. Gives them by layer. */
    private static Map<String, Path> unpack(Request request, Path folder, List<String> left)
            throws IOException, UserException {
        Path file = request.file();
        try (ZipFile zip = open(file)) {
            List<? extends ZipEntry> entries = zip.stream()
                    .limit(MOST_ENTRIES)
                    .filter(entry -> name(entry).matches("[^.].*"))
                    .toList();
            List<? extends ZipEntry> chosen = chosen(entries, request, left);
            Map<String, List<ZipEntry>> families = entries.stream()
                    .collect(Collectors.groupingBy(entry -> stem(entry).toLowerCase(Locale.ROOT)));
            Function<ZipEntry, List<ZipEntry>> family =
                    entry -> families.get(stem(entry).toLowerCase(Locale.ROOT));
            if (zip.size() > MOST_ENTRIES
                    || chosen.stream()
                                    .map(family)
                                    .flatMap(List::stream)
                                    .mapToDouble(ZipEntry::getSize)
                                    .sum()
                            > MOST_MEGABYTES << 20) {
                throw new UserException(
                        MESSAGES.text("zip-too-large", file, MOST_MEGABYTES, Unit.COUNT.show(MOST_ENTRIES)));
            }
            Map<String, Path> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            for (ZipEntry entry : chosen) {
                Path own = Files.createTempDirectory(folder, "");
                for (ZipEntry member : family.apply(entry)) {
                    request.checkCancelled();
                    Files.write(own.resolve(name(member)), TextFiles.bytes(file, zip, member));
                }
                Path unpacked = own.resolve(name(entry));
                boolean twin = chosen.stream()
                                .filter(other -> name(other).equalsIgnoreCase(name(entry)))
                                .count()
                        > 1;
                files.put(twin ? stem(entry) : Shapefile.stem(unpacked), unpacked);
            }
            return files;
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            throw new UserException(MESSAGES.text("bad-zip", file), damaged);
        }
    }
}
