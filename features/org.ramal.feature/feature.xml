<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ramal.feature" label="Ramal" version="0.1.0" provider-name="Ramal">
  <plugin id="org.ramal.catalog" version="0.0.0"/>
  <plugin id="org.ramal.cli" version="0.0.0"/>
  <plugin id="org.ramal.core" version="0.0.0"/>
  <plugin id="org.ramal.edit" version="0.0.0"/>
  <plugin id="org.ramal.hydraulics" version="0.0.0"/>
  <plugin id="org.ramal.launcher" version="0.0.0"/>
  <plugin id="org.ramal.model" version="0.0.0"/>
  <plugin id="org.ramal.plugins" version="0.0.0"/>
  <plugin id="org.ramal.report.html" version="0.0.0"/>
  <plugin id="org.ramal.report.pdf" version="0.0.0"/>
  <plugin id="org.ramal.solver.branched" version="0.0.0"/>
  <plugin id="org.ramal.solver.common" version="0.0.0"/>
  <plugin id="org.ramal.solver.demand" version="0.0.0"/>
  <plugin id="org.ramal.solver.pumping" version="0.0.0"/>
  <plugin id="org.ramal.solver.reservoir" version="0.0.0"/>
  <plugin id="org.ramal.solver.surge" version="0.0.0"/>
  <plugin id="org.ramal.solver.treatment" version="0.0.0"/>
  <plugin id="org.ramal.text" version="0.0.0"/>
  <plugin id="org.ramal.ui" version="0.0.0"/>
  <plugin id="org.ramal.ui.gefcompat" version="0.0.0"/>
  <plugin id="org.ramal.ui.kit" version="0.0.0"/>
  <plugin id="org.ramal.ui.nl.jface" version="0.0.0"/>
  <plugin id="org.ramal.ui.nl.tabs" version="0.0.0"/>
  <plugin id="org.ramal.ui.plan" version="0.0.0"/>
</feature>
