<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.importers">
    <importer name="DXF" extensions="dxf" class="org.ramal.io.dxf.DxfImporter"/>
  </extension>
</plugin>
