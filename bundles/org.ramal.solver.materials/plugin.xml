<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.materials" class="org.ramal.solver.materials.MaterialsSolver"
        provides="materials" needs="demand gravity surge balance reservoir pumping treatment network scheme intake plant" order="800" timeLimit="300"/>
  </extension>
</plugin>
