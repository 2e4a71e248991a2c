<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.operation" class="org.ramal.solver.operation.OperationSolver"
        host="pumping"
        page="charts"
        edits="pump-models"
        provides="operation" needs="demand balance reservoir pumping" order="350" timeLimit="300"/>
  </extension>
</plugin>
