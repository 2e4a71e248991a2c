<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.treatment" class="org.ramal.solver.treatment.TreatmentSolver"
        provides="treatment" needs="demand balance pumping" order="500" timeLimit="300"/>
    <solver id="org.ramal.intake" class="org.ramal.solver.treatment.IntakeSolver"
        host="treatment"
        page="results"
        provides="intake" needs="balance" order="240" timeLimit="300"/>
    <solver id="org.ramal.plant" class="org.ramal.solver.treatment.PlantSolver"
        host="treatment"
        provides="plant" needs="balance reservoir" order="250" timeLimit="300"/>
    <solver id="org.ramal.potability" class="org.ramal.solver.treatment.PotabilityCheck"
        page="none"
        provides="potability" needs="balance plant operation" order="510" timeLimit="300"/>
  </extension>
</plugin>
