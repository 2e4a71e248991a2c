<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.levels" class="org.ramal.solver.levels.LevelsCheck"
        provides="levels" order="50" timeLimit="300"/>
  </extension>
</plugin>
