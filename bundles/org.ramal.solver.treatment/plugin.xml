<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.treatment" class="org.ramal.solver.treatment.TreatmentSolver"
        provides="treatment" needs="demand balance pumping" order="500" timeLimit="300"/>
  </extension>
</plugin>
