<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.importers">
    <importer name="KML" extensions="kml kmz" class="org.ramal.io.gis.KmlImporter"/>
    <importer name="GeoJSON" extensions="geojson json" class="org.ramal.io.gis.GeoJsonImporter"/>
  </extension>
  <extension point="org.ramal.core.exporters">
    <exporter name="KML" extensions="kml kmz" class="org.ramal.io.gis.KmlExporter"/>
    <exporter name="GeoJSON" extensions="geojson" class="org.ramal.io.gis.GeoJsonExporter"/>
  </extension>
</plugin>
