<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.importers">
    <importer name="KML" extensions="kml kmz" class="org.ramal.io.gis.KmlImporter"/>
    <importer name="GeoJSON" extensions="geojson json" class="org.ramal.io.gis.GeoJsonImporter"/>
    <importer name="Shapefile" extensions="shp" class="org.ramal.io.gis.ShapefileImporter"/>
    <importer name="GeoPackage" extensions="gpkg" class="org.ramal.io.gis.GeoPackageImporter"/>
    <importer name="GPX" extensions="gpx" class="org.ramal.io.gis.GpxImporter"/>
    <importer name="ZIP" extensions="zip" class="org.ramal.io.gis.ZipImporter"/>
  </extension>
  <extension point="org.ramal.core.exporters">
    <exporter name="KML" extensions="kml kmz" class="org.ramal.io.gis.KmlExporter"/>
    <exporter name="GeoJSON" extensions="geojson" class="org.ramal.io.gis.GeoJsonExporter"/>
    <exporter name="Shapefile" extensions="shp zip" class="org.ramal.io.gis.ShapefileExporter"/>
    <exporter name="GeoPackage" extensions="gpkg" class="org.ramal.io.gis.GeoPackageExporter"/>
  </extension>
</plugin>
