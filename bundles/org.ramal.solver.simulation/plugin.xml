<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.epanet" class="org.ramal.solver.simulation.SnapshotSolver"
        host="network"
        edits="simulation"
        provides="network epanet" order="610" timeLimit="300"/>
    <solver id="org.ramal.simulation" class="org.ramal.solver.simulation.PeriodSolver" provides="simulation"
        host="network"
        page="charts"
        needs="demand balance reservoir pumping operation network scheme plant" order="720" timeLimit="300"/>
  </extension>
</plugin>
