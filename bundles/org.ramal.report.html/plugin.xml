<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.reports">
    <format name="HTML" extensions="html htm" class="org.ramal.report.html.HtmlReport"/>
  </extension>
</plugin>
