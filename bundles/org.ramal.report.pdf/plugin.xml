<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.reports">
    <format name="PDF" extensions="pdf" class="org.ramal.report.pdf.PdfReport"/>
  </extension>
</plugin>
