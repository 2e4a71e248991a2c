<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.transient" class="org.ramal.solver.transients.TransientSolver"
        host="surge"
        page="charts"
        edits="protection"
        provides="transient" needs="reservoir pumping operation surge" order="450" timeLimit="300"/>
  </extension>
</plugin>
