<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.ramal.ui.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Ramal" application="org.ramal.cli.application">
      <property name="appName" value="Ramal"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.ramal.ui.perspective" name="Ramal" class="org.ramal.ui.window.Perspective" fixed="true"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.ramal.ui.project" name="Ramal" class="org.ramal.ui.project.ProjectEditor"/>
    <editor id="org.ramal.ui.welcome" name="Ramal" class="org.ramal.ui.window.WelcomeEditor"/>
  </extension>
  <!-- An empty scheme turns off the IDE's keys. Ours are in MenuBars. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.ramal.ui.keys" name="Ramal"/>
  </extension>
</plugin>
