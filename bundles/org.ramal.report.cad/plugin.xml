<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.exporters">
    <exporter name="DXF" extensions="dxf" class="org.ramal.report.cad.dxf.DxfExporter"/>
    <exporter name="PDF (A1, A2, A3)" extensions="pdf" class="org.ramal.report.cad.SheetsExporter"/>
  </extension>
</plugin>
