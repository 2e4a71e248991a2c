<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.demand" class="org.ramal.solver.demand.DemandSolver"
        provides="demand" order="100" timeLimit="300"/>
  </extension>
</plugin>
