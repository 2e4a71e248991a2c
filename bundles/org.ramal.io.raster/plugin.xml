<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.importers">
    <importer name="PNG, JPEG" extensions="png jpg jpeg" class="org.ramal.io.raster.ImageImporter"/>
    <importer name="GeoTIFF" extensions="tif tiff" class="org.ramal.io.raster.TiffImporter"/>
    <importer name="SRTM" extensions="hgt" class="org.ramal.io.raster.SrtmImporter"/>
  </extension>
</plugin>
