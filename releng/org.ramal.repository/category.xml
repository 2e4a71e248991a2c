<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.ramal.feature"><category name="ramal"/></feature>
  <feature id="org.ramal.runtime.feature"><category name="ramal"/></feature>
  <category-def name="ramal" label="Ramal"/>
</site>
