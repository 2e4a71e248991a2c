<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.reports">
    <format name="Word" extensions="docx" class="org.ramal.report.docx.WordReport"/>
  </extension>
</plugin>
