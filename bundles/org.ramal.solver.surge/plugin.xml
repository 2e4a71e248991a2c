<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.surge" class="org.ramal.solver.surge.SurgeSolver"
        provides="surge" needs="reservoir pumping" order="400" timeLimit="300"/>
  </extension>
</plugin>
