package org.ramal.edit.sheet;

import static org.ramal.edit.Words.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.DEMAND__FLOW;
import static org.ramal.model.RamalPackage.Literals.IDENTIFIED__ID;
import static org.ramal.model.RamalPackage.Literals.JUNCTION__LOTS;
import static org.ramal.model.RamalPackage.Literals.LINK__FROM;
import static org.ramal.model.RamalPackage.Literals.LINK__TO;
import static org.ramal.model.RamalPackage.Literals.LOCATED__X;
import static org.ramal.model.RamalPackage.Literals.LOCATED__Y;
import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.PIPE__LENGTH;
import static org.ramal.model.RamalPackage.Literals.PIPE__LOTS;
import static org.ramal.model.RamalPackage.Literals.PIPE__TYPE;
import static org.ramal.model.RamalPackage.Literals.TAPPING_POINT__PRESSURE;

import java.util.List;
import java.util.function.Supplier;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.property.ElementProperties;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The sheets of reaches and of nodes, with the inputs on the left and their results on the right. */
public final class NetworkSheets {
    private final Session session;
    private final ElementProperties properties;

    public NetworkSheets(Session session) {
        this.session = session;
        properties = new ElementProperties(session);
    }

    public Sheet<Pipe> reaches() {
        List<SheetColumn<Pipe>> columns = List.of(
                SheetColumn.<Pipe>of(IDENTIFIED__ID, 6).labelled(Fields.label(RamalPackage.Literals.PIPE)),
                SheetColumn.typed(
                        Fields.label(LINK__FROM), Text.EMPTY, 6, false, pipe -> properties.end(pipe, LINK__FROM)),
                SheetColumn.typed(Fields.label(LINK__TO), Text.EMPTY, 6, false, pipe -> properties.end(pipe, LINK__TO)),
                SheetColumn.of(PIPE__LENGTH, 8, properties::length),
                SheetColumn.of(PIPE__LOTS, 5),
                SheetColumn.<Pipe>of(
                                NODE__GROUND,
                                7,
                                pipe -> pipe.getFrom() == null ? null : properties.ground(pipe.getFrom()))
                        .labelled(MESSAGES.text("sheet.start-ground")),
                SheetColumn.<Pipe>of(
                                NODE__GROUND, 7, pipe -> pipe.getTo() == null ? null : properties.ground(pipe.getTo()))
                        .labelled(MESSAGES.text("sheet.end-ground")),
                SheetColumn.typed(Fields.label(PIPE__TYPE), Text.EMPTY, 26, false, properties::type),
                SheetColumn.of(RamalPackage.Literals.PIPE__PAVING, 12),
                result(Columns.DESIGN_FLOW, Unit.LITRE_PER_SECOND),
                result(Columns.DN, Unit.COUNT),
                result(Columns.VELOCITY, Unit.METRE_PER_SECOND),
                result(Columns.UNIT_LOSS, Unit.METRE_PER_KILOMETRE),
                result(Columns.HEAD, Unit.METRE),
                result(Columns.PRESSURE, Unit.METRE_OF_WATER),
                result(Columns.STATIC_PRESSURE, Unit.METRE_OF_WATER));
        return new Sheet<>(
                columns,
                () -> session.system().getLinks().stream()
                        .filter(Pipe.class::isInstance)
                        .map(Pipe.class::cast)
                        .toList(),
                rows(RamalFactory.eINSTANCE::createPipe));
    }

    public Sheet<Node> nodes() {
        List<SheetColumn<Node>> columns = List.of(
                SheetColumn.<Node>of(IDENTIFIED__ID, 6).labelled(Fields.label(RamalPackage.Literals.NODE)),
                SheetColumn.of(NODE__GROUND, 9, properties::ground),
                SheetColumn.of(LOCATED__X, 11, node -> properties.coordinate(node, LOCATED__X)),
                SheetColumn.of(LOCATED__Y, 12, node -> properties.coordinate(node, LOCATED__Y)),
                SheetColumn.of(JUNCTION__LOTS, 6),
                SheetColumn.of(
                        DEMAND__FLOW, 8, node -> node instanceof Junction junction ? properties.flow(junction) : null),
                SheetColumn.typed(MESSAGES.text("node.kind"), Text.EMPTY, 22, false, properties::kind),
                SheetColumn.of(TAPPING_POINT__PRESSURE, 8),
                result(Columns.HEAD, Unit.METRE),
                result(Columns.PRESSURE, Unit.METRE_OF_WATER),
                result(Columns.STATIC_PRESSURE, Unit.METRE_OF_WATER));
        return new Sheet<>(columns, () -> session.system().getNodes(), rows(RamalFactory.eINSTANCE::createJunction));
    }

    private <T extends Element> SheetColumn<T> result(ColumnKey key, Unit unit) {
        return new SheetColumn<>(
                MESSAGES.text("sheet." + key.name()),
                unit.symbol(),
                unit == Unit.COUNT ? 4 : 7,
                true,
                false,
                element -> session.elementResults()
                        .row(element, key)
                        .map(row -> Cell.of(row.table().column(key), row.index()))
                        .orElse(Cell.EMPTY));
    }

    private <T extends Element> Sheet.Rows<T> rows(Supplier<T> blank) {
        return new Sheet.Rows<>() {
            private Elements elements;

            @Override
            public void begin() {
                elements = new Elements(session.system());
            }

            @Override
            public T add() {
                return elements.add(blank.get());
            }

            @Override
            public void remove(List<T> rows) {
                new Elements(session.system()).delete(rows);
            }
        };
    }
}
