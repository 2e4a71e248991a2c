package org.ramal.solver.common;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.TextParameter;
import org.ramal.text.Unit;

/**
 * The day that a design is simulated over.
 *
 * @param factors each hour's demand over the day's mean
 * @param pumpStart the hour at which the pumps start; NaN to centre their hours on noon
 */
public record Day(double[] factors, double pumpStart, int count) {
    public static final TextParameter FACTORS = new TextParameter(Shared.MESSAGES, "simulation.hourly_factors", null);
    public static final NumberParameter PUMP_START =
            new NumberParameter(Shared.MESSAGES, "simulation.pump_start_h", "t_lig", Unit.HOUR, "[0,24)");
    public static final NumberParameter COUNT = new NumberParameter(
                    Shared.MESSAGES, "simulation.days", "n_d", Unit.DAY.withDecimals(0), "[1,30]")
            .whole()
            .withDefault(3);

    private static final int HOURS = 24;

    /** @param peak the peak hour's flow over the day's mean */
    public static Day of(ParameterSource options, double peak) throws InputException {
        return new Day(
                options.isSet(FACTORS) ? typed(options.get(FACTORS)) : smooth(peak),
                options.isSet(PUMP_START) ? options.get(PUMP_START) : Double.NaN,
                options.get(COUNT).intValue());
    }

    /** The hour at which a pump that runs for so many hours starts. */
    public double start(double hours) {
        return Double.isNaN(pumpStart) ? (HOURS - hours) / 2 : pumpStart;
    }

    private static double[] typed(String words) throws InputException {
        List<String> numbers = List.of(words.strip().split("[\\s;]+"));
        boolean readable =
                numbers.size() == HOURS && numbers.stream().allMatch(number -> number.matches("\\d{1,4}([.,]\\d+)?"));
        double[] factors = readable
                ? numbers.stream()
                        .mapToDouble(number -> Double.parseDouble(number.replace(',', '.')))
                        .toArray()
                : new double[1];
        if (Arrays.stream(factors).sum() == 0) {
            throw new InputException(
                    Finding.input(Shared.MESSAGES, "factors-invalid", FACTORS.label(), numbers.size()));
        }
        return aroundOne(factors);
    }

    private static double[] aroundOne(double[] shape) {
        double mean = Arrays.stream(shape).average().orElseThrow();
        return Arrays.stream(shape).map(each -> each / mean).toArray();
    }

    /** One wave that is never negative, as sharp as it takes to reach the peak at noon. */
    private static double[] smooth(double peak) {
        DoubleFunction<double[]> wave = sharpness -> aroundOne(IntStream.range(0, HOURS)
                .mapToDouble(hour -> Math.exp(sharpness * (Math.cos(Math.PI * (hour - 12) / 12) - 1)))
                .toArray());
        double low = 0;
        double high = 100;
        for (int halving = 0; halving < 50; halving++) {
            double middle = (low + high) / 2;
            if (wave.apply(middle)[12] < peak) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return wave.apply(low);
    }
}
