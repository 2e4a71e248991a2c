<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.importers">
    <importer name="CSV, XLSX, XLS, ASC" extensions="csv xlsx asc txt tsv xyz xls" class="org.ramal.io.table.TableImporter"/>
  </extension>
  <extension point="org.ramal.core.exporters">
    <exporter name="CSV" extensions="csv" class="org.ramal.io.table.CsvExporter"/>
    <exporter name="CSV (Excel)" extensions="csv-br" class="org.ramal.io.table.CsvExporter$Brazilian"/>
  </extension>
</plugin>
