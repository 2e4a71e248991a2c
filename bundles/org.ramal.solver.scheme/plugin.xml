<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.balance" class="org.ramal.solver.scheme.BalanceSolver"
        host="scheme"
        page="results"
        provides="balance" needs="demand" order="120" timeLimit="300"/>
    <solver id="org.ramal.scheme" class="org.ramal.solver.scheme.SchemeSolver"
        provides="scheme" needs="balance reservoir pumping surge transient gravity network plant" order="710" timeLimit="300"/>
    <solver id="org.ramal.assurance" class="org.ramal.solver.scheme.SupplyCheck"
        host="scheme"
        page="results"
        provides="assurance" needs="balance reservoir simulation" order="730" timeLimit="300"/>
  </extension>
</plugin>
