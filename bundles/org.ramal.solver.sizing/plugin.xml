<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.sizing" class="org.ramal.solver.sizing.SizingSolver"
        page="none"
        provides="sizing" needs="demand balance reservoir pumping surge network" order="740" timeLimit="1800"/>
    <solver id="org.ramal.economy" class="org.ramal.solver.sizing.EconomySolver"
        host="network"
        page="results"
        provides="economy" needs="demand balance reservoir network" order="690" timeLimit="300"/>
  </extension>
</plugin>
