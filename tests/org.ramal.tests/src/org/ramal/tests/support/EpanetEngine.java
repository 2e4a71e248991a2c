package org.ramal.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** EPANET's own engine, run under Node by tests/epanet/solve.mjs. */
public final class EpanetEngine {
    /** A junction's extremes over the whole period, in metres. */
    public record Pressures(double lowest, double highest, boolean consumes) {}

    /**
     * @param converged at every step
     * @param seconds the length of the period
     * @param heads of every node at time zero
     * @param reserves each tank's lowest level above its minimum
     */
    public record Solution(
            boolean converged,
            int seconds,
            Map<String, Double> heads,
            Map<String, Double> reserves,
            Map<String, Pressures> junctions,
            List<String> warnings) {}

    private EpanetEngine() {}

    /** In the order of the files, all in one start of Node. */
    public static List<Solution> solve(List<Path> files) {
        return solve("2.3.5", files);
    }

    /** @param version 2.2 is the oldest at hand, and the last that reads the forms of EPANET 1 */
    public static List<Solution> solve(String version, List<Path> files) {
        Path folder = Fixtures.ROOT.resolve("tests/epanet");
        assertTrue(Files.isDirectory(folder.resolve("node_modules")), "Run scripts/need-epanet first");
        // With background threads, Node now and then hangs as it exits, after it has printed everything.
        String[] command = Stream.concat(
                        Stream.of(
                                "node",
                                "--single-threaded",
                                folder.resolve("solve.mjs").toString(),
                                version),
                        files.stream().map(Path::toString))
                .toArray(String[]::new);
        List<Solution> solutions = Run.of(command)
                .expect(0)
                .out()
                .lines()
                .map(line -> solution(JsonParser.parseString(line).getAsJsonObject()))
                .toList();
        assertEquals(files.size(), solutions.size());
        return solutions;
    }

    private static Solution solution(JsonObject json) {
        return new Solution(
                json.get("converged").getAsBoolean(),
                json.get("seconds").getAsInt(),
                byId(json.get("heads"), EpanetEngine::number),
                byId(json.get("reserves"), EpanetEngine::number),
                byId(json.get("junctions"), junction -> pressures(junction.getAsJsonObject())),
                json.getAsJsonArray("warnings").asList().stream()
                        .map(JsonElement::getAsString)
                        .toList());
    }

    private static Pressures pressures(JsonObject json) {
        return new Pressures(
                number(json.get("lowest")),
                number(json.get("highest")),
                json.get("consumes").getAsBoolean());
    }

    /** JSON has null for what is not finite. */
    private static double number(JsonElement json) {
        return json.isJsonNull() ? Double.NaN : json.getAsDouble();
    }

    private static <T> Map<String, T> byId(JsonElement json, Function<JsonElement, T> reader) {
        Map<String, T> values = new TreeMap<>();
        json.getAsJsonObject().entrySet().forEach(entry -> values.put(entry.getKey(), reader.apply(entry.getValue())));
        return values;
    }
}
