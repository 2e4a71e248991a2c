package org.ramal.io.epanet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.NumberParameter;
import org.ramal.hydraulics.looped.Epanet;
import org.ramal.hydraulics.looped.PipeNetwork.Friction;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;
import org.ramal.solver.simulation.FlowUnit;
import org.ramal.solver.simulation.Options;
import org.ramal.text.UserException;

/** Reads the sections of options and times into a system's parameters, and keeps the lines that it does not use. */
final class OptionsReader {
    /** The options that no calculation here uses and that every EPANET takes, as it abbreviates them. */
    static final List<String> UNUSED = List.of(
            "HYDR",
            "QUAL",
            "MAP",
            "VERI",
            "UNBA",
            "SEGM",
            "TOLER",
            "DIFF",
            "DAMPLIMIT",
            "TRIAL",
            "ACCU",
            "HTOL",
            "QTOL",
            "RQTOL",
            "CHECKFREQ",
            "MAXCHECK");
    /** EPANET 2.2's further tests of convergence. */
    private static final List<String> NEWER = List.of("HEADERR", "FLOWCHANGE");
    /** The same as {@link #UNUSED}, among the times. */
    static final List<String> UNUSED_TIMES = List.of("QUAL", "MINI", "REPO", "STAT");

    final List<Finding> log = new ArrayList<>();
    final Units units;
    Friction friction = Friction.HAZEN_WILLIAMS;
    String defaultPattern = "1";
    double emitterExponent = 0.5;
    boolean statesUnits;

    private final WaterSystem system;
    private int multiplierLine;

    OptionsReader(Sections sections, WaterSystem system) throws UserException {
        this.system = system;
        List<InpLine> stated =
                sections.get("OPTIONS").stream().filter(OptionsReader::hasValue).toList();
        units = readUnits(stated);
        Options.put(system, Options.UNITS, units.flowUnit());
        Options.put(system, Options.REQUIRED_PRESSURE, 0.1 * units.pressure());
        List<InpLine> others = new ArrayList<>();
        for (InpLine line : stated) {
            if (!readOption(line)) {
                others.add(line);
            }
        }
        warnOfUnknown(others, Stream.concat(UNUSED.stream(), NEWER.stream()).toList());
        Sections.keep(system, "OPTIONS", others);
        Options.put(system, Options.FORMULA, friction);
        others.clear();
        for (InpLine line : sections.get("TIMES")) {
            if (!readTime(line)) {
                others.add(line);
            }
        }
        Sections.keep(system, "TIMES", others);
        warnOfUnknown(others, UNUSED_TIMES);
        Options options = new Options(system);
        if (!options.get(Options.PRESSURE_DRIVEN)
                && sections.get("OPTIONS").stream().noneMatch(line -> line.is(0, "REQ"))) {
            Settings.put(system.getParameters(), Options.REQUIRED_PRESSURE.key(), null);
        }
    }

    /** EPANET passes over an option that has no value. */
    private static boolean hasValue(InpLine line) {
        boolean twoWords = line.is(0, "DEMA") || line.is(0, "EMIT") || line.is(0, "SPEC");
        return line.size() > (twoWords && !line.isNumber(1) ? 2 : 1);
    }

    private void warnOfUnknown(List<InpLine> unread, List<String> known) {
        unread.stream()
                .filter(line -> known.stream().noneMatch(keyword -> line.is(0, keyword)))
                .forEach(line -> log.add(InpImporter.warning(
                        "option-unknown", line.number(), line.text().strip())));
    }

    /** The old way to give the demand multiplier. Whichever of the two comes later in the file holds. */
    void multiply(InpLine line) throws UserException {
        if (line.number() > multiplierLine) {
            multiplierLine = line.number();
            put(line, Options.MULTIPLIER, line.number(1));
        }
    }

    private Units readUnits(List<InpLine> options) throws UserException {
        FlowUnit flow = FlowUnit.GPM;
        double gravity = 1;
        InpLine pressure = null;
        for (InpLine line : options) {
            if (line.is(0, "UNIT")) {
                statesUnits = true;
                String name = line.word(1);
                flow = Stream.of(FlowUnit.values())
                        .filter(unit -> line.is(1, unit.name()) || unit == FlowUnit.LPS && line.is(1, "SI"))
                        .findFirst()
                        .orElseThrow(() -> line.error("unknown-word", name));
            } else if (line.is(0, "SPEC")) {
                gravity = put(line, Options.GRAVITY, line.number(Math.min(2, line.size() - 1)));
            } else if (line.is(0, "PRES") && !line.is(1, "EXP")) {
                pressure = line;
            }
        }
        if (pressure == null) {
            return Units.of(flow, gravity);
        }
        double psi = Units.PSI / gravity;
        for (Map.Entry<String, Double> unit : Map.of(
                        "PSI", psi, "KPA", psi / 6.895, "BAR", psi / 0.068948, "METER", 1.0, "FEET", Epanet.FOOT)
                .entrySet()) {
            if (pressure.is(1, unit.getKey())) {
                if (!(flow.isCustomary() ? List.of("PSI") : List.of("METER", "KPA")).contains(unit.getKey())) {
                    log.add(InpImporter.warning(
                            "pressure-unit-newer",
                            pressure.number(),
                            pressure.word(1),
                            flow.isCustomary() ? "psi" : "m"));
                }
                return new Units(flow, gravity, unit.getValue());
            }
        }
        throw pressure.error("unknown-word", pressure.word(1));
    }

    private double put(InpLine line, NumberParameter parameter, double value) throws UserException {
        try {
            Options.put(system, parameter, parameter.parse(parameter.store(value)));
        } catch (UserException invalid) {
            throw line.error("plain", invalid.text());
        }
        return value;
    }

    /** Says whether it used the line. */
    private boolean readOption(InpLine line) throws UserException {
        if (line.is(0, "HEADL")) {
            int formula = Stream.of("H-W", "D-W", "C-M")
                    .map(name -> line.is(1, name))
                    .toList()
                    .indexOf(true);
            if (formula < 0) {
                throw line.error("unknown-word", line.word(1));
            }
            friction = Friction.values()[formula];
        } else if (line.is(0, "VISC")) {
            // A small number is the viscosity itself, and not its ratio to that of water.
            put(
                    line,
                    Options.VISCOSITY,
                    line.number(1) > 1e-3
                            ? line.number(1)
                            : line.number(1) * Math.pow(units.length(), 2) / Epanet.VISCOSITY);
        } else if (line.is(0, "PATT")) {
            defaultPattern = line.word(1);
        } else if (line.is(0, "DEMA") && line.is(1, "MODEL")) {
            if (!line.is(2, "PDA") && !line.is(2, "DDA")) {
                throw line.error("unknown-word", line.word(2));
            }
            Options.put(system, Options.PRESSURE_DRIVEN, line.is(2, "PDA"));
        } else if (line.is(0, "DEMA")) {
            multiplierLine = line.number();
            put(line, Options.MULTIPLIER, line.number(2));
        } else if (line.is(0, "MINI") || line.is(0, "REQ")) {
            put(
                    line,
                    line.is(0, "REQ") ? Options.REQUIRED_PRESSURE : Options.LEAST_PRESSURE,
                    line.number(2, units.pressure()));
        } else if (line.is(0, "PRES") && line.is(1, "EXP")) {
            put(line, Options.PRESSURE_EXPONENT, line.number(2));
        } else if (line.is(0, "EMIT") && !line.is(1, "BACK")) {
            emitterExponent = put(line, Options.EMITTER_EXPONENT, line.number(2));
        } else if (line.is(0, "BACK") || line.is(0, "EMIT")) {
            Options.put(system, Options.BACKFLOW, !line.is(2, "NO"));
        } else {
            return line.is(0, "UNIT") || line.is(0, "SPEC") || line.is(0, "PRES");
        }
        return true;
    }

    private boolean readTime(InpLine line) throws UserException {
        NumberParameter time = null;
        if (line.is(0, "DURA")) {
            time = Options.DURATION;
        } else if (line.is(0, "HYDR") || line.is(0, "RULE")) {
            time = line.is(0, "RULE") ? Options.RULE_STEP : Options.STEP;
        } else if (line.is(0, "PATT")) {
            time = line.is(1, "STAR") ? Options.PATTERN_START : Options.PATTERN_STEP;
        } else if (line.is(0, "STAR") || line.is(0, "REPO") && line.is(1, "TIME")) {
            time = line.is(0, "STAR") ? Options.START_CLOCK : Options.REPORT_STEP;
        }
        if (time != null) {
            boolean unitLast = line.size() > 2
                    && Character.isLetter(line.word(line.size() - 1).charAt(0));
            long seconds = line.seconds(line.size() - (unitLast ? 2 : 1));
            // A step of zero stands for the default.
            if (seconds > 0) {
                put(line, time, time.unit().fromSi(time == Options.START_CLOCK ? seconds % 86_400 : seconds));
            }
        }
        return time != null;
    }
}
