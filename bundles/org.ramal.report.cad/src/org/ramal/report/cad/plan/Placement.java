package org.ramal.report.cad.plan;

import static org.ramal.report.cad.plan.PlanContent.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.model.Project;
import org.ramal.model.graph.Settings;
import org.ramal.text.UserException;

/**
 * Where the user has put a sheet of the plan: the ground under its middle, and its turn.
 *
 * @param degrees the direction on the ground of the sheet's rightward, anticlockwise from east
 */
public record Placement(double east, double north, double degrees) {
    /** The project's parameter that holds them all. Without it, the sheets are placed automatically. */
    public static final String KEY = "drawings.sheets";

    private static final Pattern THREE_NUMBERS = Pattern.compile("(-?\\d{1,9}(\\.\\d+)?( +|$)){3}");

    public static List<Placement> of(Project project) throws UserException {
        List<Placement> all = new ArrayList<>();
        for (String each : Settings.get(project.getParameters(), KEY).orElse("").split(";")) {
            if (THREE_NUMBERS.matcher(each.strip()).matches()) {
                double[] numbers = Stream.of(each.strip().split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                all.add(new Placement(numbers[0], numbers[1], numbers[2]));
            } else if (!each.isBlank()) {
                throw new UserException(MESSAGES.text("placement-invalid", each.strip(), KEY));
            }
        }
        return all;
    }

    /** None goes back to the automatic layout. */
    public static void put(Project project, List<Placement> all) {
        Settings.put(
                project.getParameters(),
                KEY,
                all.isEmpty()
                        ? null
                        : all.stream()
                                .map(each -> String.format(
                                        Locale.ROOT, "%.2f %.2f %.2f", each.east, each.north, each.degrees))
                                .collect(Collectors.joining("; ")));
    }
}
