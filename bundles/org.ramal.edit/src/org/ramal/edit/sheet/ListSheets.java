package org.ramal.edit.sheet;

import static org.ramal.edit.Words.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.FITTING__COUNT;
import static org.ramal.model.RamalPackage.Literals.FITTING__TYPE;
import static org.ramal.model.RamalPackage.Literals.IDENTIFIED__ID;
import static org.ramal.model.RamalPackage.Literals.LOSS_TYPE__COEFFICIENT;
import static org.ramal.model.RamalPackage.Literals.LOSS_TYPE__NAME;
import static org.ramal.model.RamalPackage.Literals.PIPE_TYPE__BORE;
import static org.ramal.model.RamalPackage.Literals.PIPE_TYPE__FAMILY;
import static org.ramal.model.RamalPackage.Literals.PUMP__MOTOR_CV;
import static org.ramal.model.RamalPackage.Literals.STATION__DISTANCE;
import static org.ramal.model.RamalPackage.Literals.STATION__GROUND;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.edit.Words;
import org.ramal.edit.graph.Ids;
import org.ramal.edit.property.Attributes;
import org.ramal.edit.property.Property;
import org.ramal.edit.property.Reading;
import org.ramal.model.Fitting;
import org.ramal.model.Identified;
import org.ramal.model.LossType;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage;
import org.ramal.model.Station;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Measures;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** The sheets of the catalogues, and of a pipe's stations and fittings. */
public final class ListSheets {
    private static final RamalFactory MAKE = RamalFactory.eINSTANCE;
    private static final Pattern STATION = Pattern.compile("\\s*[Ee]?\\s*(\\d{1,6})\\s*(?:\\+(.+))?");

    private ListSheets() {}

    /** Rows of a list of the model. One that the project refers to cannot be removed. */
    static class ListRows<T extends EObject> implements Sheet.Rows<T> {
        private final List<T> list;
        private final Supplier<T> blank;

        ListRows(List<T> list, Supplier<T> blank) {
            this.list = list;
            this.blank = blank;
        }

        @Override
        public T add() {
            T row = blank.get();
            list.add(row);
            return row;
        }

        @Override
        public void remove(List<T> rows) throws UserException {
            requireUnused(rows);
            list.removeAll(rows);
        }
    }

    /** @throws UserException naming a user of one of these catalogue rows */
    public static void requireUnused(List<? extends EObject> rows) throws UserException {
        if (rows.isEmpty() || !(rows.get(0) instanceof Identified)) {
            return;
        }
        Set<EObject> sought = new HashSet<>(rows);
        for (Iterator<EObject> all = EcoreUtil.getRootContainer(rows.get(0)).eAllContents(); all.hasNext(); ) {
            EObject user = all.next();
            for (EObject used : user.eCrossReferences()) {
                if (sought.contains(used)) {
                    EObject named =
                            user instanceof Identified || user instanceof WaterSystem ? user : user.eContainer();
                    throw Words.refusal(
                            "row.in-use",
                            ((Identified) used).getId(),
                            named instanceof WaterSystem system ? system.getName() : Fields.name((Identified) named));
                }
            }
        }
    }

    static <T extends Identified> Supplier<T> numbered(List<T> list, Supplier<T> blank, String prefix) {
        return () -> {
            T row = blank.get();
            row.setId(new Ids(list).next(prefix));
            return row;
        };
    }

    public static Sheet<PipeType> pipeTypes(Project project) {
        List<SheetColumn<PipeType>> columns = new ArrayList<>(List.of(SheetColumn.of(IDENTIFIED__ID, 12)));
        for (EAttribute attribute : RamalPackage.Literals.PIPE_TYPE.getEAttributes()) {
            columns.add(
                    attribute == PIPE_TYPE__BORE
                            ? SheetColumn.of(
                                    attribute,
                                    7,
                                    type -> Attributes.of(type, attribute)
                                            .orElse(() -> Unit.MILLIMETRE.digits(
                                                    Measures.bore(type) * 1000, Locale.getDefault())))
                            : SheetColumn.of(
                                    attribute,
                                    attribute == PIPE_TYPE__FAMILY ? 14 : Fields.isNumber(attribute) ? 6 : 9));
        }
        return new Sheet<>(
                columns,
                project::getPipeTypes,
                new ListRows<>(
                        project.getPipeTypes(), numbered(project.getPipeTypes(), MAKE::createPipeType, "pipe-")));
    }

    public static Sheet<LossType> lossTypes(Project project) {
        return new Sheet<>(
                List.of(
                        SheetColumn.of(IDENTIFIED__ID, 14),
                        SheetColumn.of(LOSS_TYPE__NAME, 30),
                        SheetColumn.of(LOSS_TYPE__COEFFICIENT, 10)),
                project::getLossTypes,
                new ListRows<>(
                        project.getLossTypes(), numbered(project.getLossTypes(), MAKE::createLossType, "fitting-")));
    }

    public static Sheet<Integer> motors(Project project) {
        List<Double> motors = project.getMotorsCv();
        Field field = Fields.of(PUMP__MOTOR_CV);
        SheetColumn<Integer> column = SheetColumn.typed(
                MESSAGES.text("sheet.motor"),
                field.unit().symbol(),
                12,
                true,
                row -> row >= motors.size()
                        ? null
                        : new Property(
                                "motor",
                                field.label(),
                                Property.Kind.NUMBER,
                                () -> Numbers.significant(motors.get(row), 4, Locale.getDefault()),
                                (words, reading) -> motors.set(row, Attributes.checked(field, reading.number(words)))));
        return new Sheet<>(
                List.of(column), () -> IntStream.range(0, motors.size()).boxed().toList(), new Sheet.Rows<>() {
                    @Override
                    public Integer add() {
                        motors.add(0.0);
                        return motors.size() - 1;
                    }

                    @Override
                    public void remove(List<Integer> rows) {
                        rows.stream().sorted(Comparator.reverseOrder()).forEach(row -> motors.remove((int) row));
                    }
                });
    }

    public static Sheet<Fitting> fittings(Project project, Pipe pipe) {
        SheetColumn<Fitting> type = SheetColumn.typed(
                Fields.label(FITTING__TYPE),
                Text.EMPTY,
                28,
                false,
                fitting -> Property.choice(
                        "type",
                        Fields.label(FITTING__TYPE),
                        project::getLossTypes,
                        loss -> Objects.requireNonNullElse(loss.getName(), loss.getId()),
                        fitting::getType,
                        fitting::setType));
        SheetColumn<Fitting> coefficient = new SheetColumn<>(
                Fields.label(LOSS_TYPE__COEFFICIENT),
                Text.EMPTY,
                8,
                true,
                false,
                fitting -> fitting.getType() == null
                        ? Cell.EMPTY
                        : new Cell(
                                Attributes.of(fitting.getType(), LOSS_TYPE__COEFFICIENT)
                                        .get(),
                                Cell.Look.RESULT,
                                null,
                                Optional::empty));
        return new Sheet<>(
                List.of(type, SheetColumn.of(FITTING__COUNT, 8), coefficient),
                pipe::getFittings,
                new ListRows<>(pipe.getFittings(), MAKE::createFitting));
    }

    /** A new station follows the last by 20 m, and has no level until one is typed. */
    public static Sheet<Station> stations(Pipe pipe) {
        List<Station> stations = pipe.getProfile();
        SheetColumn<Station> label = SheetColumn.typed(
                Fields.label(RamalPackage.Literals.STATION),
                Text.EMPTY,
                10,
                false,
                station -> new Property(
                        "station",
                        Fields.label(RamalPackage.Literals.STATION),
                        Property.Kind.TEXT,
                        () -> Numbers.station(station.getDistance(), Locale.getDefault()),
                        (words, reading) -> station.setDistance(distance(words))));
        SheetColumn<Station> ground = SheetColumn.of(STATION__GROUND, 10, station -> {
            Property stored = Attributes.of(station, STATION__GROUND);
            return new Property(
                    stored.key(),
                    Fields.label(STATION__GROUND),
                    Property.Kind.NUMBER,
                    () -> Double.isNaN(station.getGround()) ? "" : stored.get(),
                    stored::set);
        });
        return new Sheet<>(
                List.of(label, SheetColumn.of(STATION__DISTANCE, 10), ground),
                () -> stations,
                new ListRows<>(stations, () -> {
                    Station station = MAKE.createStation();
                    double next = stations.isEmpty()
                            ? 0
                            : 20 * (Math.floor(stations.get(stations.size() - 1).getDistance() / 20) + 1);
                    station.setDistance(Measures.length(pipe) < next ? Measures.length(pipe) : next);
                    station.setGround(Double.NaN);
                    return station;
                }) {
                    @Override
                    public void tidy() {
                        ECollections.sort(pipe.getProfile(), Comparator.comparingDouble(Station::getDistance));
                    }
                });
    }

    private static double distance(String words) throws UserException {
        Matcher parts = STATION.matcher(words);
        double rest = parts.matches() && parts.group(2) != null ? Reading.DECIMAL.number(parts.group(2)) : 0;
        if (!parts.matches() || rest < 0 || rest >= 20) {
            throw Words.refusal("station.none", words);
        }
        return BigDecimal.valueOf(20L * Integer.parseInt(parts.group(1)))
                .add(BigDecimal.valueOf(rest))
                .doubleValue();
    }
}
