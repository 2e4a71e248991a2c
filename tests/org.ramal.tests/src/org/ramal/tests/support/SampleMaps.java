package org.ramal.tests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The maps that GDAL wrote from {@code tests/data/gis/make.py}, and small ones as text. */
public final class SampleMaps {
    public static final Path ZIP = Fixtures.ROOT.resolve("tests/data/gis/bairro.zip");
    public static final Path GEOPACKAGE = Fixtures.ROOT.resolve("tests/data/gis/bairro.gpkg");

    public static final String GPX = "<gpx xmlns='http://www.topografix.com/GPX/1/1'><wpt lat='-6.87'"
            + " lon='-38.88'><ele>7</ele><name>P</name></wpt><rte><rtept lat='-6.88' lon='-38.88'/><rtept"
            + " lat='-6.881' lon='-38.88'/></rte><trk><name>T</name><trkseg><trkpt lat='-6.87'"
            + " lon='-38.88'><ele>301.5</ele></trkpt><trkpt lat='-6.87'"
            + " lon='-38.881'><ele>305</ele><extensions><ele>9</ele></extensions></trkpt></trkseg></trk></gpx>";

    private SampleMaps() {}

    /** Unpacks the shapefiles, and gives that of the pipes, which is named {@code rede}. */
    public static Path shapefile(Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(ZIP.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Files.write(
                        folder.resolve(entry.getName().replace("bairro/", "").replace("tubulação", "rede")),
                        zip.getInputStream(entry).readAllBytes());
            }
        }
        return folder.resolve("rede.shp");
    }

    public static Path zip(Path file, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file;
    }

    /** GeoJSON with a line of 100 m for each list of properties, end to end from E 513000 N 9240000. */
    public static String lines(String crs, String... properties) {
        StringBuilder text = new StringBuilder("{'type':'FeatureCollection','name':'REDE',");
        text.append(crs.isEmpty() ? "" : "'crs':{'type':'name','properties':{'name':'" + crs + "'}},")
                .append("'features':[");
        for (int index = 0; index < properties.length; index++) {
            text.append(index == 0 ? "" : ",")
                    .append("{'type':'Feature','properties':{" + properties[index]
                            + "},'geometry':{'type':'LineString','coordinates':[[" + (513_000 + 100 * index)
                            + ",9240000],[" + (513_100 + 100 * index) + ",9240000]]}}");
        }
        return (text + "]}").replace('\'', '"');
    }
}
