<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.reservoir" class="org.ramal.solver.reservoir.ReservoirSolver"
        edits="reservoirs"
        provides="reservoir" needs="demand balance supply" order="200" timeLimit="300"/>
    <solver id="org.ramal.shaft" class="org.ramal.solver.reservoir.ShaftSolver"
        host="reservoir"
        page="results"
        provides="shaft" needs="reservoir network" order="700" timeLimit="300"/>
  </extension>
</plugin>
