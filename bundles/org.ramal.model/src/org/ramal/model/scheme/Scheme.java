package org.ramal.model.scheme;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Tree;

/**
 * A system's sources, mains, reservoirs and zones, and what feeds what. Get it from {@link Graph#scheme}. A simulated system has
 * an empty one. While it has no {@link #obstacles}, water never comes back to a part that it has left, so a walk downstream ends.
 */
public final class Scheme {
    private final Graph graph;
    private final List<Zone> zones = new ArrayList<>();
    private final List<Main> mains = new ArrayList<>();
    private final List<Storage> storages = new ArrayList<>();
    private final Map<Sector, Zone> zoneOfSector = new HashMap<>();
    private final Map<Sector, Main> mainOfSector = new HashMap<>();
    private final Map<Node, Zone> zoneOfSource = new HashMap<>();
    private final Map<Reservoir, Storage> storageOfReservoir = new HashMap<>();
    private final Map<Node, List<Pump>> pumpsFrom = new HashMap<>();
    private final Map<Node, List<Main>> gravityMainsFrom = new HashMap<>();
    /** Null in a simulated system, as the passages are. */
    private final Sectors sectors;

    private final Passages passages;
    private final List<Obstacle> obstacles;

    public Scheme(Graph graph) {
        this.graph = graph;
        if (graph.isSimulated()) {
            sectors = null;
            passages = null;
            obstacles = List.of();
            return;
        }
        sectors = new Sectors(graph);
        Directions directions = new Directions(sectors);
        passages = new Passages(sectors);
        sectors.pumps.forEach(pump -> pumpsFrom
                .computeIfAbsent(pump.getFrom(), node -> new ArrayList<>())
                .add(pump));
        addZonesAndStorages(directions.twins);
        sectors.all.forEach(this::addMainOrTie);
        for (Storage storage : storages) {
            storage.reservoirs().stream()
                    .flatMap(reservoir -> pumpsFrom(reservoir).stream())
                    .filter(pump ->
                            mainOf(pump).filter(storage.internalMains::contains).isEmpty())
                    .forEach(storage.pumps::add);
        }
        obstacles = Obstacles.of(this, sectors, directions);
    }

    private List<Sector> zoneSectors(Node source) {
        return sectors.around(source).stream()
                .filter(sector -> sector.use == Sector.Use.ZONE && sector.sources.contains(source))
                .toList();
    }

    private void addZonesAndStorages(Twins twins) {
        List<Node> sources = Stream.<Node>concat(
                        graph.all(Reservoir.class).stream(), graph.all(TappingPoint.class).stream())
                .sorted(Comparator.comparingInt(graph::indexOf))
                .toList();
        List<List<Node>> groups = Sectors.components(sources, source -> {
            Set<Node> joined = new HashSet<>(source instanceof Reservoir reservoir ? twins.of(reservoir) : List.of());
            zoneSectors(source).forEach(sector -> joined.addAll(sector.sources));
            return joined;
        });
        for (boolean withConsumers : new boolean[] {true, false}) {
            groups.forEach(group -> addZone(
                    group,
                    group.stream()
                            .flatMap(source -> zoneSectors(source).stream())
                            .distinct()
                            .toList(),
                    withConsumers));
            sectors.all.stream()
                    .filter(sector -> sector.use == Sector.Use.ZONE && sector.sources.isEmpty())
                    .forEach(sector -> addZone(List.of(), List.of(sector), withConsumers));
        }
        for (List<Node> group : groups) {
            List<Reservoir> reservoirs = group.stream()
                    .filter(Reservoir.class::isInstance)
                    .map(Reservoir.class::cast)
                    .toList();
            if (!reservoirs.isEmpty()) {
                Storage storage = new Storage(
                        reservoirs,
                        reservoirs.stream().map(twins::of).distinct().toList(),
                        zoneOfSource.get(group.get(0)));
                storages.add(storage);
                reservoirs.forEach(reservoir -> storageOfReservoir.put(reservoir, storage));
            }
        }
        zones.forEach(zone -> zone.inlets()
                .forEach(inlet -> storageOf(inlet.reservoir()).inlets.add(inlet)));
    }

    private void addZone(List<Node> sources, List<Sector> parts, boolean withConsumers) {
        if (!parts.isEmpty() && parts.stream().anyMatch(Sector::hasConsumers) == withConsumers) {
            Zone zone = new Zone("Z" + (zones.size() + 1), sources, parts);
            zones.add(zone);
            parts.forEach(sector -> zoneOfSector.put(sector, zone));
            sources.forEach(source -> zoneOfSource.put(source, zone));
        }
    }

    private void addMainOrTie(Sector sector) {
        if (sector.use == Sector.Use.TIE) {
            storageOf(sector.reservoirs().get(0)).ties.addAll(sector.links);
        } else if (sector.use == Sector.Use.RISING_MAIN || sector.use == Sector.Use.GRAVITY_MAIN) {
            Node source = sector.use == Sector.Use.GRAVITY_MAIN
                    ? sector.sources.iterator().next()
                    : null;
            Main main = new Main(sector.delivering, source, sector.links, sector.inlets, sector.drawing);
            mains.add(main);
            mainOfSector.put(sector, main);
            Set<Storage> touched = new HashSet<>();
            main.source().ifPresent(node -> touched.add(storageOfReservoir.get(node)));
            main.pumps().forEach(pump -> touched.add(storageOfReservoir.get(pump.getFrom())));
            main.inlets().forEach(inlet -> touched.add(storageOf(inlet.reservoir())));
            if (touched.size() == 1
                    && !touched.contains(null)
                    && !main.inlets().isEmpty()
                    && main.boosters().isEmpty()) {
                touched.iterator().next().internalMains.add(main);
                return;
            }
            main.inlets().forEach(inlet -> storageOf(inlet.reservoir()).inlets.add(inlet));
            main.source()
                    .ifPresent(node -> gravityMainsFrom
                            .computeIfAbsent(node, key -> new ArrayList<>())
                            .add(main));
            main.source().map(storageOfReservoir::get).ifPresent(storage -> storage.gravityMains.add(main));
        }
    }

    public Graph graph() {
        return graph;
    }

    /** Those with consumers first, and within each sort those of reservoirs and tapping points before those of pumps. */
    public List<Zone> zones() {
        return Collections.unmodifiableList(zones);
    }

    public List<Main> mains() {
        return Collections.unmodifiableList(mains);
    }

    /** Every reservoir is in one. */
    public List<Storage> storages() {
        return Collections.unmodifiableList(storages);
    }

    /** The pumps that have both their ends, in the order of the model. */
    public List<Pump> pumps() {
        return sectors == null ? List.of() : sectors.pumps;
    }

    /** Empty when the layout can be designed. The first is the one to mend first. */
    public List<Obstacle> obstacles() {
        return obstacles;
    }

    private Sector sectorOf(int link) {
        return sectors == null || link < 0 ? null : sectors.ofLink[link];
    }

    private Sector sectorAt(Node node) {
        return sectors == null || graph.indexOf(node) < 0 ? null : sectors.ofNode[graph.indexOf(node)];
    }

    /** For a link by its number in the graph. A pump, and a link that is closed or that nothing feeds, counts as network. */
    public LinkRole role(int link) {
        Sector sector = sectorOf(link);
        return switch (sector == null ? Sector.Use.UNFED : sector.use) {
            case RISING_MAIN, DANGLING -> LinkRole.RISING_MAIN;
            case GRAVITY_MAIN -> LinkRole.GRAVITY_MAIN;
            case TIE -> LinkRole.TIE;
            case ZONE -> Objects.requireNonNullElse(passages.roles[link], LinkRole.NETWORK);
            case UNFED -> LinkRole.NETWORK;
        };
    }

    /** Whether a link is a main's, a tie, or one after a pump that leads nowhere, and so is no part of any zone. */
    public boolean isOutsideZones(int link) {
        return isOutsideZones(sectorOf(link));
    }

    /** As {@link #isOutsideZones(int)}, for a junction. */
    public boolean isOutsideZones(Node node) {
        return isOutsideZones(sectorAt(node));
    }

    private static boolean isOutsideZones(Sector sector) {
        return sector != null && sector.use != Sector.Use.ZONE && sector.use != Sector.Use.UNFED;
    }

    /** Whether a link of a zone lies on a way between the zone's sources, pumps and inlets. */
    public boolean isOnSpine(int link) {
        return passages != null && passages.spine.get(link);
    }

    /** The zone of a link, by its number in the graph. */
    public Optional<Zone> zoneOf(int link) {
        return Optional.ofNullable(zoneOfSector.get(sectorOf(link)));
    }

    /** The main of a link, by its number in the graph. */
    public Optional<Main> mainOf(int link) {
        return Optional.ofNullable(mainOfSector.get(sectorOf(link)));
    }

    /** The zone that a junction is in, or that a reservoir or a tapping point feeds. */
    public Optional<Zone> zoneAt(Node node) {
        return Optional.ofNullable(Tree.isSource(node) ? zoneOfSource.get(node) : zoneOfSector.get(sectorAt(node)));
    }

    /** The main that a junction is on. */
    public Optional<Main> mainAt(Node node) {
        return Optional.ofNullable(mainOfSector.get(sectorAt(node)));
    }

    /** The main that a pump delivers into. */
    public Optional<Main> mainOf(Pump pump) {
        return mainAt(pump.getTo());
    }

    /** The zone that a pump delivers into. */
    public Optional<Zone> zoneOf(Pump pump) {
        return Optional.ofNullable(zoneOfSector.get(sectorAt(pump.getTo())));
    }

    /** Whether no reservoir follows a pump, so that it must give its zone's flow at every hour. */
    public boolean isDirect(Pump pump) {
        return zoneOf(pump).filter(zone -> zone.supply() == Zone.Supply.DIRECT).isPresent();
    }

    /** For a reservoir of a designed system. */
    public Storage storageOf(Reservoir reservoir) {
        return Objects.requireNonNull(storageOfReservoir.get(reservoir));
    }

    /** The reservoirs that feed a zone. */
    public Optional<Storage> storageOf(Zone zone) {
        return zone.sources().stream()
                .filter(Reservoir.class::isInstance)
                .findFirst()
                .map(storageOfReservoir::get);
    }

    /** The pumps that draw at a node. */
    public List<Pump> pumpsFrom(Node node) {
        return Collections.unmodifiableList(pumpsFrom.getOrDefault(node, List.of()));
    }

    /** The gravity mains that leave a tapping point, or that leave a reservoir for another storage. */
    public List<Main> gravityMainsFrom(Node node) {
        return Collections.unmodifiableList(gravityMainsFrom.getOrDefault(node, List.of()));
    }

    /** The storages that get water from this one, with none in between. Only for a scheme without obstacles. */
    public Set<Storage> filledFrom(Storage storage) {
        Set<Storage> filled = new LinkedHashSet<>();
        Deque<Pump> open = new ArrayDeque<>(storage.pumps());
        List<Inlet> inlets = new ArrayList<>();
        storage.gravityMains().forEach(main -> inlets.addAll(main.inlets()));
        storage.zone().ifPresent(zone -> {
            inlets.addAll(zone.inlets());
            open.addAll(zone.boosters());
        });
        while (!open.isEmpty()) {
            Pump pump = open.poll();
            mainOf(pump).ifPresent(main -> {
                inlets.addAll(main.inlets());
                open.addAll(main.boosters());
            });
            zoneOf(pump)
                    .ifPresent(
                            zone -> storageOf(zone).ifPresentOrElse(filled::add, () -> open.addAll(zone.boosters())));
        }
        inlets.forEach(inlet -> filled.add(storageOf(inlet.reservoir())));
        return filled;
    }
}
