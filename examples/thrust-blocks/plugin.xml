<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.example.thrust" class="org.example.thrust.ThrustSolver" provides="thrust" needs="network"/>
  </extension>
</plugin>
