<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.budget" class="org.ramal.solver.budget.BudgetSolver"
        provides="budget" needs="materials" order="900" timeLimit="300"/>
    <solver id="org.ramal.running" class="org.ramal.solver.budget.running.RunningCostSolver"
        host="budget"
        provides="running" needs="demand balance pumping operation treatment plant materials budget" order="950" timeLimit="300"/>
  </extension>
</plugin>
